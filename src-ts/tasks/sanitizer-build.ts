import { join } from 'node:path';
import { packageRoot } from '../setup/package-root';
import { report } from '../setup/report';
import { clang, symbolizer } from '../setup/requirements';
import { run } from '../setup/run';
import { systemProgram } from './system-program';

/** `asan` includes UBSan, and the coverage that the fuzzer needs. */
export type Sanitizer = 'asan' | 'tsan';

export function sanitizerFolder(sanitizer: Sanitizer): string {
  return join(packageRoot, `build-${sanitizer}`);
}

export function configureSanitized(sanitizer: Sanitizer): void {
  const folder = sanitizerFolder(sanitizer);
  run([
    'cmake',
    ...['-S', packageRoot, '-B', folder, '-G', 'Ninja', '--log-level=NOTICE'],
    `-DCMAKE_CXX_COMPILER=${systemProgram(clang)}`,
    `-DQTNODE_SANITIZE=${sanitizer === 'asan' ? 'address' : 'thread'}`,
    '-DQTNODE_BUILD_EXAMPLES=OFF',
  ]);
}

/** Builds these CMake targets of a configured build, or with none, all of them. */
export function buildSanitized(sanitizer: Sanitizer, targets: readonly string[]): void {
  const folder = sanitizerFolder(sanitizer);
  report(`Building ${targets.join(', ') || 'everything'} in ${folder}`);
  run(['cmake', '--build', folder, ...targets.flatMap((target) => ['--target', target])]);
}

/** The environment for an instrumented program. The caller's own options come last, and so win. */
export function sanitizerEnvironment(): NodeJS.ProcessEnv {
  const suppressions = (name: string): string =>
    `suppressions="${join(packageRoot, 'tests', 'sanitize', name)}"`;
  const symbols = `external_symbolizer_path="${systemProgram(symbolizer)}"`;
  const options = {
    ASAN_OPTIONS: ['detect_leaks=1', symbols],
    LSAN_OPTIONS: [suppressions('leaks.supp'), 'print_suppressions=0'],
    UBSAN_OPTIONS: ['print_stacktrace=1'],
    TSAN_OPTIONS: [suppressions('races.supp'), symbols],
  };
  const env: NodeJS.ProcessEnv = { ...process.env, QTEST_DISABLE_STACK_DUMP: '1' };
  for (const [name, values] of Object.entries(options))
    env[name] = [...values, env[name]].filter(Boolean).join(':');
  return env;
}
