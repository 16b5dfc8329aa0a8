// Guards must not cost the bindings their coverage. The arguments are the modules' report.json.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import type { BindingReport } from '../../src-ts/bindings/settings';

const reports = process.argv
  .slice(2)
  .map((file) => JSON.parse(readFileSync(file, 'utf8')) as BindingReport);
const sum = (key: 'bound' | 'methods'): number =>
  reports.reduce((total, report) => total + report[key], 0);
console.log(`${sum('bound')} of ${sum('methods')} public methods are bound.`);
assert.ok(sum('bound') >= 0.9 * sum('methods'), 'fewer than 90% are bound');

// The generator drops a member whose guard does not compile, as it does any other that fails to.
const dropped = reports
  .flatMap(({ unbound }) => unbound)
  .filter(({ reason }) => reason.includes('in a rule'));
assert.deepEqual(dropped, []);
