import { buildSync } from 'esbuild';
import { ensureLibnode } from '../setup/libnode';
import { packageRoot } from '../setup/package-root';
import { Failure } from '../setup/report';
import type { Group } from '../setup/requirements';
import { ensureSystemPackages } from '../setup/system-packages';

/** Plain Node cannot load TypeScript, and users' unit tests import `qtnode` there. */
function compileEntryPoint(): void {
  try {
    buildSync({
      absWorkingDir: packageRoot,
      entryPoints: ['adapter/qtnode.ts'],
      outfile: 'dist/qtnode.js',
      bundle: true,
      platform: 'node',
      format: 'cjs',
      target: 'node18',
    });
  } catch (cause) {
    throw new Failure('adapter/qtnode.ts does not compile.', { cause });
  }
}

/** Provides all that a build needs, and the further groups. Returns libnode's path. */
export function setUp(...groups: Group[]): string {
  ensureSystemPackages(['build', ...groups]);
  const libnode = ensureLibnode();
  compileEntryPoint();
  return libnode;
}
