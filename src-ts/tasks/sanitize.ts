import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { packageRoot } from '../setup/package-root';
import { Failure } from '../setup/report';
import { attempt } from '../setup/run';
import { setUp } from './set-up';
import { type Check, runChecks } from './checks';
import { runFuzzer } from './fuzz';
import {
  buildSanitized,
  configureSanitized,
  type Sanitizer,
  sanitizerEnvironment,
  sanitizerFolder,
} from './sanitizer-build';
import { suitesIn, targetsOf } from './suites';
import { ctest } from './test';

/** The tests of which tests/sanitize/tests.cmake labels all or a part. */
const threadedTests = ['faults', 'host', 'threads', 'workers'];
const fuzzSeconds = 20;

/** With no names, runs all. */
function runTests(sanitizer: Sanitizer, names: string[]): boolean {
  configureSanitized(sanitizer);
  const pattern = `^(${names.join('|')})(_|$)`;
  // With no names this chooses none, and no targets build everything.
  const chosen = suitesIn(sanitizerFolder(sanitizer)).filter(({ name }) => name.match(pattern));
  buildSanitized(sanitizer, targetsOf(chosen));
  const filters = [
    ...(names.length > 0 ? ['-R', pattern] : []),
    ...(sanitizer === 'tsan' ? ['-L', 'threaded'] : []),
  ];
  const options = { cwd: sanitizerFolder(sanitizer), env: sanitizerEnvironment() };
  return attempt([...ctest, ...filters], options);
}

/** Runs the named native tests, or all, under the named sanitizer, or both. */
export async function sanitize(args: string[]): Promise<void> {
  const names = args.filter((arg) => arg !== 'asan' && arg !== 'tsan');
  for (const name of names) {
    if (!existsSync(join(packageRoot, 'tests', name, `${name}.cpp`)))
      throw new Failure(`test:sanitize takes asan, tsan and native tests' names, but got ${name}.`);
  }
  const uses = (sanitizer: Sanitizer): boolean =>
    args.includes(sanitizer) || names.length === args.length;
  const includes = (name: string): boolean => names.length === 0 || names.includes(name);
  const threaded = threadedTests.filter(includes);

  const checks: Record<string, Check> = {};
  if (uses('asan')) checks['ASan and UBSan'] = () => runTests('asan', names);
  if (uses('tsan') && threaded.length > 0) checks.TSan = () => runTests('tsan', threaded);
  if (uses('asan') && includes('fuzz')) checks.libFuzzer = () => runFuzzer(fuzzSeconds);
  if (Object.keys(checks).length === 0)
    throw new Failure(`Only these run under TSan: ${threadedTests.join(', ')}.`);
  setUp('test', 'sanitize');
  await runChecks(checks);
}
