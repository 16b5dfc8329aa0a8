import { inspect } from 'node:util';
import type { ThreadHost } from '../runtime/bundle';
import type { LoadingModule, ModuleCode } from '../wrappers/loader';
import type { Constructor } from '../wrappers/module';
import {
  admitOtherVersions,
  type ClassVersion,
  evaluateGettersAgain,
  prepareClass,
  updateClass,
} from './classes';
import { obstacleBetween, withHistory } from './compatibility';
import { type Constants, constantsOf, outdatedConstant } from './constants';
import { followingFunction } from './fields';
import type { ClassFacts, Reply, Version } from './protocol';

/** What a hot bundle calls besides. `src-ts/dev/` writes those calls. */
interface HotHost extends ThreadHost {
  declareClass(type: Constructor, facts: ClassFacts): void;
  follow: typeof followingFunction;
  /** The exports of a package's file, which is run only once. */
  kept(path: string): unknown;
  onReload(cleanup: () => void): void;
}

/** The part of a stack that is the user's. */
function describe(error: unknown): string {
  return inspect(error)
    .replace(/^ +at .*\b(qtnode:|node:|\[qtnode\]|%5Bqtnode).*\n?/gm, '')
    .trimEnd();
}

/** One module in one runtime, through all its versions. */
export class HotModule {
  #running: Version;
  /** Undefined until the first version has run to its end. */
  #constants: Constants | undefined;
  /** The run that is under way. A top-level `await` lets a newer one overtake it. */
  #pending: Version | undefined;
  /** The classes of every version that has been in use. */
  readonly #classes: ClassVersion[] = [];
  #packages: Record<string, () => unknown> = {};
  #cleanups: (() => void)[] = [];

  constructor(
    private readonly module: LoadingModule,
    first: Version,
    private readonly send: (reply: Reply) => void,
  ) {
    this.#running = first;
    const { packages } = first;
    if (packages !== undefined) {
      const keep = ({ entry }: ModuleCode): void =>
        void (this.#packages = entry as Record<string, () => unknown>);
      module.runBundle(
        this.#fileName('packages'),
        () => packages,
        this.#host(keep, module.fail, () => {}),
      );
    }
    const failed = (error: unknown): void => {
      this.send({ kind: 'threw' });
      module.fail(error);
    };
    this.#run(first, module.filename, failed, () => {});
  }

  replace(next: Version): void {
    const obstacle = this.#constants
      ? (obstacleBetween(this.#running, next) ?? outdatedConstant(this.#constants))
      : 'the module has not finished loading';
    if (obstacle) return this.send({ kind: 'restart', text: obstacle });
    const failed = (error: unknown): void => {
      // What the new code has started before it threw.
      this.#cleanUp();
      this.send({ kind: 'failed', text: describe(error) });
    };
    const swapped = (): void =>
      this.send({ kind: 'swapped', module: this.module.name, serial: next.serial });
    this.#cleanUp();
    // Node finds a source map by file name, and old closures still need theirs.
    this.#run(next, this.#fileName(String(next.serial)), failed, swapped);
  }

  #fileName(part: string): string {
    return this.module.filename.replace(/js$/, `${part}.js`);
  }

  #cleanUp(): void {
    for (const cleanup of this.#cleanups.splice(0).reverse()) {
      try {
        cleanup();
      } catch (error) {
        this.send({
          kind: 'warning',
          text: `A function given to onReload threw ${describe(error)}`,
        });
      }
    }
  }

  #host(
    done: (code: ModuleCode) => void,
    fail: (error: unknown) => void,
    declared: (version: ClassVersion) => void,
  ): HotHost {
    return {
      ...this.module.makeHost(done, fail),
      declareClass(type, facts) {
        prepareClass({ ...facts, type });
        if (facts.isSingle) declared({ ...facts, type });
      },
      follow: followingFunction,
      kept: (path) => this.#packages[path](),
      onReload: (cleanup) => void this.#cleanups.push(cleanup),
    };
  }

  /** Nothing that exists changes until the new code has run to its end. */
  #run(version: Version, filename: string, fail: (error: unknown) => void, done: () => void): void {
    const classes = new Map<string, ClassVersion>();
    let isInUse = false;
    const finished = (code: ModuleCode): void => {
      if (this.#pending !== version) return;
      const constants = constantsOf(code);
      const missing = this.#classes.find(({ key }) => !classes.has(key));
      const obstacle = missing
        ? `the new code has not defined ${missing.key}`
        : this.#constants && outdatedConstant(this.#constants, constants);
      if (obstacle) return this.send({ kind: 'restart', text: obstacle });
      for (const old of this.#classes) updateClass(old, classes.get(old.key)!);
      this.#classes.push(...classes.values());
      isInUse = true;
      this.#constants = constants;
      this.#running = withHistory(this.#running, version);
      this.module.define(code, admitOtherVersions);
      evaluateGettersAgain();
      done();
    };
    const failed = (error: unknown): void => {
      if (this.#pending === version) fail(error);
    };
    const host = this.#host(finished, failed, (declared) => {
      // A file that `import()` loads defines its classes later.
      if (isInUse) this.#classes.push(declared);
      else classes.set(declared.key, declared);
    });
    this.#pending = version;
    try {
      this.module.runBundle(filename, () => version.code, host);
    } catch (error) {
      // Syntax that the embedded Node does not know.
      failed(error);
    }
  }
}
