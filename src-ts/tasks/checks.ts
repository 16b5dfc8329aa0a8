import { Failure, report } from '../setup/report';

/** Prints its findings, and tells whether it passed. */
export type Check = () => boolean | Promise<boolean>;

/** Runs every check, so that one run shows all that is wrong, and then fails if any did. */
export async function runChecks(checks: Record<string, Check>): Promise<void> {
  const failed: string[] = [];
  for (const [name, check] of Object.entries(checks)) {
    report(`Running ${name}`);
    try {
      if (!(await check())) failed.push(name);
    } catch (error) {
      if (!(error instanceof Failure)) throw error;
      report(error.message);
      failed.push(name);
    }
  }
  if (failed.length > 0) throw new Failure(`Failed: ${failed.join(', ')}`);
  report(`Passed: ${Object.keys(checks).join(', ')}`);
}
