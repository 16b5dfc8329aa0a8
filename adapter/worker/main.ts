/**
 * The script that every Worker starts with. It is bundled apart from the adapter, and must import
 * nothing that reaches C++.
 *
 * @module
 */
import { getEnvironmentData, setEnvironmentData } from 'node:worker_threads';
import { workerApi } from '../api/services';
import * as api from '../qtnode';
import { provideDisposeSymbols } from '../runtime/dispose-symbols';
import { shareProcess } from '../runtime/process';
import { hookRequire } from '../runtime/require-hook';
import { type Surroundings, surroundings } from '../runtime/surroundings';
import { runEntry } from './entries';
import { type Launch, launchKey } from './launch';
import { adoptTexts, hasText, readText } from './shared-texts';
import { passOnExecArgv, replaceWorkerClass } from './worker-class';

provideDisposeSymbols();
shareProcess();

const launch = getEnvironmentData(launchKey) as Launch;
setEnvironmentData(launchKey, undefined as never);
if (launch.nodeOptions !== undefined) process.env.NODE_OPTIONS = launch.nodeOptions;
process.execArgv = launch.execArgv;
passOnExecArgv(launch.execArgv);
adoptTexts(launch.texts);
Object.assign(surroundings, {
  baseDirectory: launch.baseDirectory,
  hasResource: (path) => hasText(`qrc:${path}`),
  readResource: (path) => readText(`qrc:${path}`),
} satisfies Surroundings);
Object.defineProperty(globalThis, workerApi, { value: api });

process.setSourceMapsEnabled(true);
replaceWorkerClass();
hookRequire();
runEntry(launch.entry);
