import { mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { Failure } from '../setup/report';
import { attempt } from '../setup/run';
import { setUp } from './set-up';
import { runChecks } from './checks';
import {
  buildSanitized,
  configureSanitized,
  sanitizerEnvironment,
  sanitizerFolder,
} from './sanitizer-build';

/** Builds and runs the fuzzer. Its corpus, and any input that fails, stay in the build folder. */
export function runFuzzer(seconds: number): boolean {
  configureSanitized('asan');
  buildSanitized('asan', ['fuzzer']);
  const folder = sanitizerFolder('asan');
  const corpus = join(folder, 'corpus');
  mkdirSync(corpus, { recursive: true });
  const options = [
    `-max_total_time=${seconds}`,
    '-max_len=4096',
    '-timeout=60',
    '-rss_limit_mb=4096',
    '-verbosity=0',
    '-print_funcs=0',
    '-print_final_stats=1',
    // Inputs share a runtime, which may keep what they send. Leaks are still looked for at the end.
    '-detect_leaks=0',
  ];
  const env = { ...sanitizerEnvironment(), QTNODE_FUZZ_SEEDS: corpus };
  return attempt([join(folder, 'tests', 'fuzzer'), ...options, corpus], { cwd: folder, env });
}

/** Fuzzes the wire decoder for a number of seconds. */
export async function fuzz(args: string[]): Promise<void> {
  const seconds = args.join(' ') || '60';
  if (!/^[1-9]\d{0,8}$/.test(seconds))
    throw new Failure(`test:fuzz takes a number of seconds, but got ${seconds}.`);
  setUp('sanitize');
  await runChecks({ libFuzzer: () => runFuzzer(Number(seconds)) });
}
