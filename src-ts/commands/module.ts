import { realpathSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { analyse } from '../analyser/analyse';
import { bundleModule } from '../bundle/module-bundle';
import { packageNameOf } from '../bundle/npm-package';
import { emitModule, type EmitOptions } from '../emit/module';
import type { Problem } from '../model/problem';
import { writeContents } from './contents';
import { writeIfChanged, writeStamp } from './output';

export interface ModuleOptions extends EmitOptions {
  entry: string;
  external: string[];
  /** The declaration file for the host's objects, if there is one. */
  declarations?: string;
  out: string;
}

/** Writes a module's header, source and bundle. Writes nothing if there is an error. */
export async function generateModule(options: ModuleOptions): Promise<Problem[]> {
  const failed = (problems: Problem[]): boolean => problems.some((p) => p.severity === 'error');
  const { api, sources, problems } = analyse(
    realpathSync(options.entry),
    options.qml,
    options.declarations,
  );
  if (failed(problems)) return problems;

  const { name, header, source, schema } = emitModule(api, options);
  const bundle = await bundleModule(name, sources, schema, options.external);
  if (!failed(bundle.problems)) {
    writeIfChanged(join(options.out, 'include', `${name}.h`), header);
    writeIfChanged(join(options.out, `${name}.cpp`), source);
    writeIfChanged(join(options.out, `${name}.js`), bundle.code);
    // A listed package may be loaded by a computed name, which the bundler does not see.
    const listed = options.external.map((name) => [packageNameOf(name), dirname(sources.entry)]);
    const leftOut = Object.fromEntries([...listed, ...bundle.leftOut]);
    writeContents(options.out, { inputs: bundle.dependencies, leftOut });
    writeStamp(join(options.out, 'stamp'), [...sources.dependencies, ...bundle.dependencies]);
  }
  return [...problems, ...bundle.problems];
}
