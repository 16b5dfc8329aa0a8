import { join, sep } from 'node:path';
import { packageRoot } from '../setup/package-root';
import { Failure } from '../setup/report';
import { run } from '../setup/run';
import { setUp } from './set-up';
import { passesQmllint } from './qmllint';
import { sourceFiles } from './source-files';
import { matchingSuites, suitesIn, targetsOf } from './suites';
import { ctest } from './test';

/** Runs the example of each package in tests/readmes, of which `npm test` has a handful. */
export function testReadmes(): void {
  setUp('test');
  const folder = join(packageRoot, 'build-readmes');
  const options = ['-DQTNODE_ALL_READMES=ON', '-DQTNODE_BUILD_EXAMPLES=OFF', '--log-level=NOTICE'];
  run(['cmake', '-S', packageRoot, '-B', folder, '-G', 'Ninja', ...options]);
  const targets = targetsOf(matchingSuites(suitesIn(folder), ['readme_']));
  run(['cmake', '--build', folder, '--target', ...targets]);
  run([...ctest, '-R', '^readme_'], { cwd: folder });
  const files = sourceFiles('.qml').filter((file) => file.includes(`${sep}readmes${sep}`));
  if (!passesQmllint(join(folder, 'qml'), files)) throw new Failure('qmllint has found faults.');
}
