/**
 * Puts barriers into the user's code: calls that tell the adapter what it writes, and what a getter
 * reads. See "Tracking" in docs/architecture.md.
 *
 * @module
 */
import { resolve } from 'node:path';
import ts from 'typescript';
import { hostName } from '../bundle/runtime-module';
import type { Barriers, Sources } from '../model/sources';
import { BarrierTable, BarrierText } from './barrier-text';
import type { Context } from './context';
import { bodyOwnerOf, forEachCode } from './expressions';
import { quoted } from './instrument';
import { Loops } from './loops';
import { ReadBarriers } from './read-barriers';
import { ownFiles } from './watched-code';
import { WriteBarriers } from './write-barriers';

/** A decorator may be no arbitrary expression, though a function inside one may hold any. */
function isInDecorator(node: ts.Node): boolean {
  const outer = ts.findAncestor(node, (other) => ts.isDecorator(other) || ts.isFunctionLike(other));
  return !!outer && ts.isDecorator(outer);
}

export function barriersFor(
  context: Context,
  watched: Set<ts.Node>,
  files: Sources['files'],
): Barriers {
  const table = new BarrierTable();
  const loops = new Loops(context);
  const insertions: Barriers['insertions'] = new Map();
  for (const file of ownFiles(context)) {
    const path = resolve(file.fileName);
    const text = new BarrierText(file, table);
    const writes = new WriteBarriers(context, text, loops);
    const reads = new ReadBarriers(context, text, loops, watched);
    const hasDecorators = file.text.includes('@');
    forEachCode(file, (node) => {
      if (hasDecorators && isInDecorator(node)) return;
      writes.visit(node);
      if (watched.size > 0 && watched.has(bodyOwnerOf(node)!)) reads.visit(node);
    });
    const all = text.finish(files.get(path)!.insertions);
    if (all) insertions.set(path, all);
  }
  const { barriers } = table;
  const names = barriers.map((_, i) => BarrierTable.nameAt(i));
  const preamble = `const [${names}] = ${hostName}.barriers(${quoted(barriers)});`;
  return { insertions, preamble: barriers.length > 0 ? preamble : '' };
}
