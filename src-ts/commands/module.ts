import { realpathSync } from 'node:fs';
import { join } from 'node:path';
import { analyse } from '../analyser/analyse';
import { bundleModule } from '../bundle/module-bundle';
import { emitModule, type EmitOptions } from '../emit/module';
import type { Problem } from '../model/problem';
import { describeContents, writeContents } from './contents';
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
    writeContents(options.out, describeContents(bundle.dependencies, bundle.needed));
    writeStamp(join(options.out, 'stamp'), [...sources.dependencies, ...bundle.dependencies]);
  }
  return [...problems, ...bundle.problems];
}
