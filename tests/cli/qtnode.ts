import { spawnSync, type SpawnSyncReturns } from 'node:child_process';
import { join } from 'node:path';
import { packageRoot } from '../../src-ts/setup/package-root';

/** Runs the checkout's `qtnode` command, which may install no system package. */
export function qtnode(
  cwd: string,
  args: string[],
  env: NodeJS.ProcessEnv = {},
): SpawnSyncReturns<string> {
  return spawnSync(process.execPath, [join(packageRoot, 'bin', 'qtnode.cjs'), ...args], {
    cwd,
    env: { ...process.env, QTNODE_NO_APT_INSTALL: '1', ...env },
    encoding: 'utf8',
  });
}
