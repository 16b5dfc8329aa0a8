import { buildSync } from 'esbuild';
import { existsSync, mkdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { packageRoot } from './package-root';
import { Failure } from './report';

function compile(): string {
  try {
    return buildSync({
      absWorkingDir: packageRoot,
      entryPoints: ['adapter/qtnode.ts'],
      write: false,
      bundle: true,
      platform: 'node',
      format: 'cjs',
      target: 'node18',
    }).outputFiles[0].text;
  } catch (cause) {
    throw new Failure('adapter/qtnode.ts does not compile.', { cause });
  }
}

/** Plain Node cannot load TypeScript, and users' unit tests import `qtnode` there. */
export function compileEntryPoint(): void {
  const path = join(packageRoot, 'dist', 'qtnode.js');
  const code = compile();
  // Projects may share one qtnode, read it meanwhile, and have no right to write there.
  if (existsSync(path) && readFileSync(path, 'utf8') === code) return;
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(`${path}.${process.pid}`, code);
  renameSync(`${path}.${process.pid}`, path);
}
