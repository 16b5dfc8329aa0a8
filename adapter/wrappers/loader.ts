/**
 * Lets a library that is linked into the program take over the loading of modules. Hot reload does,
 * so the core is the same with and without it.
 *
 * @module
 */
import { join } from 'node:path';
import type { runBundle, ThreadHost } from '../runtime/bundle';
import { compileCommonJs } from '../runtime/commonjs';
import { surroundings } from '../runtime/surroundings';
import type { ClassSchema, Declaration } from '../schema';
import type { Constructor } from './module';

/** What one run of a bundle has made. */
export interface ModuleCode {
  readonly entry: Record<string, unknown>;
  readonly declarations: Declaration[];
  readonly constructorOf: (schema: ClassSchema) => Constructor | undefined;
}

/** Gives the test by which the class with this prototype admits objects that lack it. */
export type Admission = (prototype: object) => (value: object) => boolean;

/** A module that C++ has asked for. */
export interface LoadingModule {
  readonly name: string;
  readonly filename: string;
  readonly runBundle: typeof runBundle;
  readonly makeHost: (
    done: (code: ModuleCode) => void,
    fail: (error: unknown) => void,
  ) => ThreadHost;
  /** Makes this the code that C++ calls. It may be called again, with the same declarations. */
  readonly define: (code: ModuleCode, admits?: Admission) => void;
  readonly fail: (error: unknown) => void;
}

/** Returns false to leave the module to its embedded bundle. */
export type Loader = (module: LoadingModule) => boolean;

const resource = '/qtnode/module-loader.js';
let loader: Loader | undefined;

export function linkedLoader(): Loader | undefined {
  if (!loader && surroundings.hasResource(resource)) {
    const filename = join(surroundings.baseDirectory, `qrc:${resource}`);
    const { exports } = compileCommonJs(surroundings.readResource(resource), filename);
    loader = (exports as { load: Loader }).load;
  }
  return loader;
}
