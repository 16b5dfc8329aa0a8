import { join } from 'node:path';
import { outputOf } from '../../../src-ts/setup/run';
import { buildFolder } from './build';
import type { Figures } from './result';

function ask<T>(...args: string[]): T {
  return JSON.parse(outputOf([join(buildFolder, 'bench'), ...args])) as T;
}

export interface About {
  qt: string;
  libnode: string;
  compiler: string;
  /** The node program on the same libnode. Empty if there is none. */
  nodeProgram: string;
}

export function about(): About {
  return ask('--about');
}

/** Each row gets a new process, so that none inherits another's heap or compiled code. */
export function measureNative(
  row: string,
  quick: boolean,
  ...options: string[]
): { unit: string; figures: Figures } {
  return ask(row, '--json', ...options, ...(quick ? ['--quick'] : []));
}
