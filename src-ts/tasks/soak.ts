import { join } from 'node:path';
import { packageRoot } from '../setup/package-root';
import { run } from '../setup/run';
import { setUp } from './set-up';
import { build, buildFolder } from './build';

/** Runs the endurance tests with the soak at its full size, and shows their figures. */
export function soak(): void {
  setUp();
  build('test_endurance');
  // Qt Test would end a function after five minutes, which a slow machine may need.
  const env = { ...process.env, QTNODE_FULL_SOAK: '1', QTEST_FUNCTION_TIMEOUT: '3600000' };
  const cwd = join(packageRoot, 'tests', 'endurance');
  run([join(buildFolder, 'tests', 'test_endurance')], { cwd, env });
}
