import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { declarationsOf, reportBeside } from '../bindings-build/bound-modules';
import { describeReports } from '../bindings-build/report-text';
import {
  bundleAdapter,
  bundleHotLoader,
  bundleSucrase,
  bundleWorkerBootstrap,
} from '../bundle/adapter-bundle';
import { isUsableNamespace } from '../emit/names';
import { emitWireHeader } from '../emit/wire-header';
import { generateHostTypes } from '../host-types/generate';
import { formatProblem, type Problem } from '../model/problem';
import { writeContents } from './contents';
import { writeIfChanged, writeStamp } from './output';

async function run(): Promise<Problem[]> {
  const { values } = parseArgs({
    options: {
      out: { type: 'string', default: '.' },
      entry: { type: 'string' },
      namespace: { type: 'string', default: '' },
      qml: { type: 'boolean', default: false },
      qt: { type: 'string' },
      budget: { type: 'string' },
      declarations: { type: 'string', default: '' },
      bound: { type: 'string', default: '' },
      program: { type: 'boolean', default: false },
      bindings: { type: 'string' },
      'bindings-report': { type: 'string' },
      'host-types': { type: 'string' },
      'hot-loader': { type: 'boolean', default: false },
      external: { type: 'string', multiple: true, default: [] },
    },
  });
  const { out, entry, namespace } = values;
  if (values.bindings) {
    // eslint-disable-next-line @typescript-eslint/no-require-imports -- Few builds need the generator.
    const step = require('../bindings-build/step') as typeof import('../bindings-build/step');
    return step.runBindingsStep(values.bindings, out);
  }
  if (values['bindings-report']) {
    console.log(describeReports(declarationsOf(values['bindings-report']).map(reportBeside)));
    return [];
  }
  if (values['host-types']) return generateHostTypes(values['host-types'], out);
  if (values['hot-loader']) {
    const loader = bundleHotLoader();
    writeIfChanged(join(out, 'module-loader.js'), loader.code);
    writeStamp(join(out, 'stamp'), loader.dependencies);
    return [];
  }
  if (entry === undefined) {
    const adapter = bundleAdapter();
    const bootstrap = bundleWorkerBootstrap();
    const sucrase = bundleSucrase();
    const inputs = [adapter, bootstrap, sucrase].flatMap(({ dependencies }) => dependencies);
    writeIfChanged(join(out, 'adapter.js'), adapter.code);
    writeIfChanged(join(out, 'worker.js'), bootstrap.code);
    writeIfChanged(join(out, 'sucrase.cjs'), sucrase.code);
    writeIfChanged(join(out, 'include/qtnode/detail/wire.h'), emitWireHeader());
    writeContents(out, { inputs, leftOut: {} });
    writeStamp(join(out, 'stamp'), inputs);
    return [];
  }
  if (!isUsableNamespace(namespace))
    return [
      {
        severity: 'error',
        message: `NAMESPACE ${namespace} is taken by C, C++, Qt or qtnode. Choose another`,
      },
    ];
  // Loading the compiler takes a while, and the adapter does not need it.
  const { generateModule } = require('./module') as typeof import('./module'); // eslint-disable-line @typescript-eslint/no-require-imports
  return generateModule({
    ...values,
    entry,
    budget: values.budget === undefined ? undefined : Number(values.budget),
  });
}

void run().then((problems) => {
  for (const problem of problems) console.error(formatProblem(problem));
  if (problems.some(({ severity }) => severity === 'error')) process.exitCode = 1;
});
