import type { Metafile } from 'esbuild';
import MagicString from 'magic-string';
import { awaitModuleStarts } from './awaited-starts';
import { nameClue, restoreNames } from './function-names';
import { editLocations } from './location-edits';
import { locationClues } from './location-uses';
import { mapCommentFor } from './output-map';
import type { PackagePlan } from './package-plan';
import { ParsedOutput } from './parsed-output';
import { sloppyClue, unmaskStatements, unmaskWords } from './sloppy-files';
import { moveSloppyFilesOut } from './sloppy-scope';

/** Parses as much of esbuild's output as the plan and the edits look at. */
export function parseOutput(masked: string, metafile: Metafile, folder: string): ParsedOutput {
  const code = unmaskWords(masked);
  const clues = [nameClue, sloppyClue, ...locationClues(code)];
  const wanted = new RegExp(clues.map(({ source }) => source).join('|'));
  return new ParsedOutput(code, wanted, metafile, folder);
}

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
