import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import type { Command } from '../../../src-ts/setup/run';
import { buildFolder } from './build';
import { about } from './native-program';
import { amount, ratio, type Result, type Row } from './result';
import { takeTurns } from './turns';
import { WatchedProcess } from './watched-process';

const firstCall = join(buildFolder, 'first_call');

/** Not `console.log`, whose set-up would slow the peer by work that our program does not do. */
const printReady = "fs.writeSync(1, 'ready\\n')";

/** The command that runs `script` on the same libnode, in a list that is empty if none does. */
function nodeRunning(script: string): Command[] {
  const { nodeProgram } = about();
  return nodeProgram ? [[nodeProgram, '-e', script]] : [];
}

async function toReady(command: Command): Promise<number> {
  const child = new WatchedProcess(command);
  const time = await child.timeToReady();
  await child.timeToExit();
  return time;
}

function toExit(command: Command): Promise<number> {
  return new WatchedProcess(command).timeToExit();
}

function startRow(name: string, work: string, script: string, time: typeof toExit): Row {
  return {
    name,
    async measure(quick) {
      const players = [[firstCall], ...nodeRunning(script)].map((command) => () => time(command));
      const [ours, node] = await takeTurns(players, quick ? 1 : 15);
      const target = ratio(ours / node, '≤', 1.15, 'node');
      return [{ work, unit: 'ms', ours, peers: { node: node ?? null }, target }];
    },
  };
}

async function measureAtRest(children: WatchedProcess[], quick: boolean): Promise<Result[]> {
  await Promise.all(children.map((child) => child.timeToReady()));
  // V8 shrinks a new heap in a few steps, which begin eight seconds after its start.
  await sleep(quick ? 300 : 12_000);
  const slept = children.map((child) => child.sleeps());
  const worked = children.map((child) => child.processorMilliseconds());
  await sleep(quick ? 300 : 5_000);
  const wakeUps = children.map((child, i) => child.sleeps() - slept[i]);
  const busy = children.map((child, i) => child.processorMilliseconds() - worked[i]);
  const sizes = children.map((child) => child.residentMegabytes());
  const line = (work: string, unit: string, [ours, qt, node]: number[]) => ({
    work,
    unit,
    ours,
    peers: { node: node ?? null, 'empty Qt': qt },
  });
  return [
    {
      ...line('Five idle seconds: wake-ups', 'wake-ups', wakeUps),
      target: amount(wakeUps[0], 0, 'wake-ups'),
    },
    { ...line('Five idle seconds: processor time', 'ms', busy), target: amount(busy[0], 0, 'ms') },
    {
      ...line('Resident memory', 'MB', sizes),
      target: amount(sizes[0] - sizes[1] - sizes[2], 10, 'MB', 'over both'),
    },
  ];
}

const atRest: Row = {
  name: 'idle-and-memory',
  async measure(quick) {
    const children = [
      [firstCall, '--stay'],
      [join(buildFolder, 'empty_application')],
      ...nodeRunning(`${printReady}; setTimeout(() => {}, 1e6)`),
    ].map((command) => new WatchedProcess(command));
    try {
      return await measureAtRest(children, quick);
    } finally {
      await Promise.all(children.map((child) => child.stop()));
    }
  },
};

export const processRows: Row[] = [
  startRow('start-call', 'Start to first call', printReady, toReady),
  startRow('start-exit', 'Start, first call and exit', '0', toExit),
  atRest,
];
