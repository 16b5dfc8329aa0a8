import { join } from 'node:path';
import { packageRoot } from '../../../src-ts/setup/package-root';
import { outputOf, run } from '../../../src-ts/setup/run';

export const buildFolder = join(packageRoot, 'build-bench');

export function build(): void {
  outputOf([
    'cmake',
    ...['-S', join(packageRoot, 'tests', 'bench'), '-B', buildFolder, '-G', 'Ninja'],
    '-DCMAKE_BUILD_TYPE=Release',
    `-DQtNode_DIR=${join(packageRoot, 'cmake')}`,
  ]);
  run(['cmake', '--build', buildFolder]);
}
