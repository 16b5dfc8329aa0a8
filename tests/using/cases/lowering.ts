import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { observe } from '../observe.mjs';
import { programs } from '../programs.ts';

declare const plainNode: string;

function write(all: typeof programs): Disposable & { path: string } {
  const path = mkdtempSync(join(tmpdir(), 'qtnode-using-'));
  for (const [name, modules] of Object.entries(all)) {
    mkdirSync(join(path, name));
    [modules].flat().forEach((text, i) => writeFileSync(join(path, name, `${i}.ts`), text));
  }
  return { path, [Symbol.dispose]: () => rmSync(path, { recursive: true }) };
}

export async function doesAsTscDoes() {
  using folder = write(programs);
  const control = execFileSync(plainNode, ['control.mjs', folder.path], { encoding: 'utf8' });
  const results: Record<string, unknown> = {};
  for (const name of Object.keys(programs))
    results[name] = await observe(() => import(join(folder.path, name, '0.ts')));
  assert.deepEqual(results, JSON.parse(control));
}

export async function linesKeepTheirNumbers() {
  using folder = write({
    lines:
      'using a = null;\nfor (using b of [null]) {\nawait using c =\nnull;\n}\n{ using d = 1; }',
    bare: '\nswitch (1) { case 1: using a = null; }',
  });
  await assert.rejects(import(join(folder.path, 'lines/0.ts')), { stack: /0\.ts:6:/ });
  await assert.rejects(import(join(folder.path, 'bare/0.ts')), /0\.ts:2:1: A case needs braces/);
}

// tsc is no control here, since its own output for this does not parse.
export function aLoopKeepsItsLabel() {
  const events: unknown[] = [];
  let turn = 0;
  again: for (using own = { [Symbol.dispose]: () => events.push('end') }; turn < 2; turn++)
    for (;;) {
      events.push(typeof own);
      continue again;
    }
  assert.deepEqual(events, ['object', 'object', 'end']);
}
