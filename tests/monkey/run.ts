/**
 * Lets the monkey loose on Qt's bindings, and lists each crash and hang.
 *
 *     run.ts <host> [--from=<seed>] [--seeds=<count>] [--only=<classes>] [--unguarded] [--calls=<count>]
 *
 * `QTNODE_SEEDS` gives the count of seeds too. `--calls` is how many to print before each crash.
 *
 * @module
 */
import { spawnSync } from 'node:child_process';
import { closeSync, mkdtempSync, openSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { parseArgs } from 'node:util';
import type { Orders } from './orders';
import { unguarded } from './unguarded';

const { values: options, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    from: { type: 'string', default: '1' },
    seeds: { type: 'string', default: process.env.QTNODE_SEEDS ?? '1' },
    only: { type: 'string', default: '' },
    application: { type: 'string', multiple: true, default: ['QApplication', 'QCoreApplication'] },
    unguarded: { type: 'boolean', default: false },
    calls: { type: 'string', default: '8' },
  },
});
const folder = mkdtempSync(join(tmpdir(), 'qtnode-monkey-'));
const totals = { calls: 0, returned: 0, crashes: 0 };
const [called, returned] = [new Set<string>(), new Set<string>()];

/** With no display, session bus or home of the user's. */
function environment(): NodeJS.ProcessEnv {
  const kept = Object.entries(process.env).filter(([name]) =>
    /^(PATH|LD_\w+|\w+SAN_\w+|QT_PLUGIN_PATH)$/.test(name),
  );
  const homes = [
    'HOME',
    'TMPDIR',
    'XDG_RUNTIME_DIR',
    ...['CONFIG', 'DATA', 'CACHE', 'STATE'].map((kind) => `XDG_${kind}_HOME`),
  ];
  return {
    ...Object.fromEntries([...kept, ...homes.map((name) => [name, folder])]),
    ...{ QT_QPA_PLATFORM: 'offscreen', QT_HASH_SEED: '0', LC_ALL: 'C.UTF-8', TZ: 'UTC' },
    ASAN_OPTIONS: `${process.env.ASAN_OPTIONS ?? ''}:allocator_may_return_null=1:max_allocation_size_mb=1024`,
  } as NodeJS.ProcessEnv;
}

/** Counts the calls, and returns the last episode's lines and the calls that have not ended. */
function readJournal(file: string): { episode: string[]; open: string[] } {
  let episode: string[] = [];
  const open: string[] = [];
  for (const line of readFileSync(file, 'utf8').split('\n')) {
    if (line.startsWith('@')) episode = [];
    if (line.startsWith('>')) open.push(line.split(' ')[1]);
    if (line.length > 1) episode.push(line);
    if (line.length !== 1) continue;
    const label = open.pop()!;
    if (line === '-') episode[episode.length - 1] += ' (threw)';
    if (/\.(fixture|dispose)$/.test(label)) continue;
    ++totals.calls;
    called.add(label);
    if (line === '-') continue;
    ++totals.returned;
    returned.add(label);
  }
  return { episode, open };
}

function stackIn(errors: string): string {
  if (/Sanitizer|runtime error/.test(errors)) return errors.split('\n').slice(0, 40).join('\n');
  const symbols = Array.from(errors.matchAll(/libQt6\w+\.so[.\d]*\((_Z\w+)/g), ([, name]) => name);
  const { stdout } = spawnSync('c++filt', ['-p', ...new Set(symbols)], {
    encoding: 'utf8',
    input: '',
  });
  const message = /^(fatal|terminate|free|malloc|double|corrupted).*/m.exec(errors)?.[0];
  return (
    [message ?? [], (stdout ?? '').trim().split('\n').slice(0, 5)].flat().join(' < ') ||
    'outside the functions that Qt exports'
  );
}

function runSeed(seed: number, application: string): void {
  const skipped = options.unguarded ? [] : Object.values(unguarded).flat();
  const orders: Orders = { seed, only: options.only, first: 0, skipped };
  const file = join(folder, 'journal');
  for (;;) {
    const journal = openSync(file, 'w');
    const { status, signal, stderr } = spawnSync(
      resolve(positionals[0]),
      [join(__dirname, 'monkey.ts'), JSON.stringify(orders), application],
      { cwd: folder, env: environment(), stdio: ['ignore', journal, 'pipe'], encoding: 'utf8' },
    );
    closeSync(journal);
    const { episode, open } = readJournal(file);
    if (status === 0 && (episode.at(-1) ?? '').startsWith('! end')) return;
    if (episode.length === 0) throw new Error(`the host has not started: ${stderr}`);
    ++totals.crashes;
    const culprit = open.at(-1);
    const kind = signal === 'SIGPROF' || signal === 'SIGALRM' ? 'HANG' : 'CRASH';
    const [, number, title] = episode[0].split(' ');
    console.log(
      `${kind} ${culprit ?? 'in the event loop'} (${signal ?? status}, seed ${seed}, ${title}, ${application})`,
    );
    for (const line of episode.slice(1).slice(-Number(options.calls))) console.log(`  ${line}`);
    console.log(`  ${stackIn(stderr)}`);
    // One report for each member is enough.
    if (culprit && !/\.(fixture|dispose)$/.test(culprit)) skipped.push(culprit);
    orders.first = Number(number) + 1;
  }
}

try {
  for (let i = 0; i < Number(options.seeds); i++)
    for (const application of options.application) runSeed(Number(options.from) + i, application);
} finally {
  rmSync(folder, { recursive: true, force: true });
}
console.log(
  `${totals.calls} calls of ${called.size} members, of which ${totals.returned} calls of ${returned.size} returned. ${totals.crashes} crashes and hangs.`,
);
process.exitCode = totals.crashes > 0 || totals.returned === 0 ? 1 : 0;
