/**
 * Loads the bundles that the generator makes, and keeps their types by key.
 *
 * @module
 */
import { join } from 'node:path';
import { native } from '../bridge/native';
import { enumCodec } from '../codecs/enums';
import { interfaceCodec } from '../codecs/interfaces';
import { namedCodecs } from '../codecs/named';
import { structCodec } from '../codecs/structs';
import { runBundle, type ThreadHost } from '../runtime/bundle';
import { surroundings } from '../runtime/surroundings';
import { Task } from '../runtime/task';
import type { Barrier, ClassSchema, Declaration, StateLibraryName } from '../schema';
import { makeBarriers } from '../tracking/barriers';
import { type Cell, type CellClass, makeCellClass } from '../tracking/cell';
import { trustGetters } from '../tracking/field-probe';
import { addLibrary } from '../tracking/libraries';
import { compiledPrototypes } from '../tracking/reads';
import { ModuleCompiler } from './bound-values';
import { instanceCodec, registerClass } from './instances';
import type { Subject } from './link';
import { type Admission, linkedLoader, type LoadingModule, type ModuleCode } from './loader';
import { MemberTable, Method } from './members';

export type Constructor = new (...args: unknown[]) => object;

/** What a bundle calls. The generator's bundler writes those calls. */
export interface BundleHost {
  /** Stands in for `import.meta`. */
  readonly meta: { url: string; filename: string; dirname: string };
  barriers(wanted: Barrier[]): unknown[];
  /** Holds a `#private` field, whose declaration `site` names. */
  cell(site: string, value?: unknown): Pick<Cell, 'value'>;
  /** `automatic` names the members that are declared with `accessor`. */
  register(id: string, constructor: Constructor, automatic: string[]): void;
  library(name: StateLibraryName, exports: object): void;
  /** Loads a package that was left out of the bundle. */
  external(specifier: string, builtFrom: string): unknown;
  define(entry: Record<string, unknown>, declarations: Declaration[]): void;
  fail(error: unknown): void;
}

export interface WrappedClass {
  readonly schema: ClassSchema;
  readonly members: MemberTable;
  readonly type: Constructor | undefined;
  readonly constructors: Method[];
}

export const classes: WrappedClass[] = [];
export const statics: Subject[] = [];

function define(
  firstKey: number,
  { declarations, entry, constructorOf }: ModuleCode,
  admits?: Admission,
): void {
  const compiler = new ModuleCompiler(firstKey);

  // Members may name any type of the module, so all types come first.
  declarations.forEach((declaration, index) => {
    const key = firstKey + index;
    if (declaration.kind === 'struct')
      namedCodecs[key] = interfaceCodec(
        structCodec(declaration, compiler.compile, key),
        declaration.fields,
      );
    if (declaration.kind === 'enum') namedCodecs[key] = enumCodec(declaration, key);
    if (declaration.kind !== 'class') return;
    const type = constructorOf(declaration);
    const prototype = type?.prototype as object | undefined;
    const isAdmitted = prototype && admits?.(prototype);
    const identity = {
      name: declaration.name,
      key,
      prototype,
      base: declaration.base === undefined ? undefined : firstKey + declaration.base,
      // A class may say for itself what its instances are.
      admits: (value: object) => value instanceof type! || !!isAdmitted?.(value),
    };
    namedCodecs[key] = instanceCodec(identity, () => classes[key].members.properties);
    if (!declaration.generic) registerClass(identity);
  });

  declarations.forEach((declaration, index) => {
    const key = firstKey + index;
    if (declaration.kind === 'exports')
      statics[key] = {
        target: entry,
        members: new MemberTable('', declaration.statics, compiler),
        foreign: false,
      };
    if (declaration.kind !== 'class') return;
    const { name } = declaration;
    const type = constructorOf(declaration);
    const members = new MemberTable(`${name}.`, declaration, compiler);
    const constructors = declaration.constructors.map(
      (signature) => new Method(name, `new ${name}`, signature, compiler),
    );
    classes[key] = { schema: declaration, members, type, constructors };
    statics[key] = {
      target: type ?? {},
      members: new MemberTable(`${name}.`, declaration.statics, compiler),
      foreign: declaration.foreign,
    };
  });
}

/** Makes a host whose `define` and `fail` settle one run of a bundle. */
function makeHost(done: (code: ModuleCode) => void, fail: (error: unknown) => void): ThreadHost {
  const registered = new Map<string, Constructor>();
  const cells = new Map<string, CellClass>();
  return {
    barriers: makeBarriers,
    cell(site, value) {
      if (!cells.has(site)) cells.set(site, makeCellClass());
      return new (cells.get(site)!)(value);
    },
    register(id, constructor, automatic) {
      registered.set(id, constructor);
      compiledPrototypes.add(constructor.prototype);
      trustGetters(constructor.prototype, automatic);
      trustGetters(constructor, automatic);
    },
    library: addLibrary,
    define: (entry, declarations) =>
      done({
        entry,
        declarations,
        constructorOf: ({ id, exportedAs }) =>
          registered.get(id ?? '') ?? (entry[exportedAs ?? ''] as Constructor | undefined),
      }),
    fail,
  };
}

/** Runs a bundle. The task is done on return unless the bundle has a top-level `await`. */
export function loadModule(firstKey: number, name: string, resource: string): Task {
  const task = new Task();
  const filename = join(native.baseDirectory, `${name}.qtnode.js`);
  const module: LoadingModule = {
    name,
    filename,
    makeHost,
    runBundle,
    define(code, admits) {
      define(firstKey, code, admits);
      task.resolve(code.entry);
    },
    fail: (error) => task.reject(error),
  };
  if (!linkedLoader()?.(module))
    runBundle(
      filename,
      () => surroundings.readResource(resource),
      makeHost(module.define, module.fail),
    );
  return task;
}
