import MagicString from 'magic-string';
import { awaitModuleStarts } from './awaited-starts';
import { restoreNames } from './function-names';
import { editLocations } from './location-edits';
import { mapCommentFor } from './output-map';
import type { PackagePlan } from './package-plan';
import type { ParsedOutput } from './parsed-output';
import { unmaskStatements } from './sloppy-files';
import { moveSloppyFilesOut } from './sloppy-scope';

/** Undoes what bundling has changed in the meaning of the code. `map` is esbuild's source map. */
export function editOutput(
  output: ParsedOutput,
  map: string,
  plan: PackagePlan,
  folder: string,
): { code: string; mapComment: string } {
  const text = new MagicString(output.code);
  unmaskStatements(output, text);
  awaitModuleStarts(output, text);
  editLocations(output, text, plan);
  restoreNames(output, text);
  moveSloppyFilesOut(output, text);
  return { code: text.toString(), mapComment: mapCommentFor(text, map, folder) };
}
