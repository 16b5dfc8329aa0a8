import { Failure, report, reportError } from '../setup/report';
import { setUp } from './set-up';
import { bench } from './bench';
import { build } from './build';
import { docs } from './docs';
import { format } from './format';
import { fuzz } from './fuzz';
import { lint } from './lint';
import { matrix } from './matrix';
import { sanitize } from './sanitize';
import { soak } from './soak';
import { start } from './start';
import { test } from './test';
import { testDeploy } from './test-deploy';
import { testReadmes } from './test-readmes';

const tasks: Record<string, (args: string[]) => void | Promise<void>> = {
  setup: () => report(`Ready, with ${setUp()}`),
  build: () => {
    setUp();
    build();
  },
  start,
  test,
  'test:sanitize': sanitize,
  'test:deploy': testDeploy,
  'test:fuzz': fuzz,
  'test:matrix': matrix,
  'test:readmes': testReadmes,
  'test:soak': soak,
  bench,
  docs,
  lint,
  format,
};

/** Runs the task that the command line names. */
export async function main([name = '', ...rest]: string[]): Promise<void> {
  try {
    if (!Object.hasOwn(tasks, name)) {
      throw new Failure(`Unknown task "${name}". The tasks are ${Object.keys(tasks).join(', ')}.`);
    }
    if (rest.length > 0 && tasks[name].length === 0)
      throw new Failure(`${name} takes no arguments, but got ${rest.join(' ')}.`);
    await tasks[name](rest);
  } catch (error) {
    reportError(error);
    process.exitCode = 1;
  }
}
