import { join } from 'node:path';
import { packageRoot } from '../setup/package-root';
import { run } from '../setup/run';
import { setUp } from './set-up';
import { build, buildFolder } from './build';

/** Deploys two examples and two test programs, and runs them in a Debian with no Qt and no Node. */
export function testDeploy(): void {
  setUp('test');
  build(...['chronometer', 'telemetry', 'viewer', 'dialogs'].map((name) => `${name}_deploy`));
  const hook = join(packageRoot, 'bin', 'typescript-hook.cjs');
  const script = join(packageRoot, 'tests', 'deploy', 'bare-root.ts');
  run(['xvfb-run', '-a', process.execPath, '--require', hook, script, buildFolder]);
}
