/**
 * Lets the state libraries of a bundle see what an evaluation reads, as they would for a component.
 *
 * @module
 */
import type { StateLibraryName } from '../schema';

type Work = () => void;

interface Library {
  /** Tells two copies of a library apart. */
  readonly identity: unknown;
  /** Runs `work`, and calls `changed` once what it read has changed. Returns what ends that. */
  track(work: Work, changed: Work): Work;
  /** Whether it reports every change to the object. */
  owns(value: object): boolean;
  /** Runs `work` in the way in which the library wants state to be changed. */
  act?<T>(work: () => T): T;
}

interface Mobx {
  Reaction: new (name: string, changed: Work, onError: undefined, warns: boolean) => Reaction;
  isObservable(value: object): boolean;
  runInAction<T>(work: () => T): T;
}

interface Reaction {
  track(work: Work): void;
  dispose(): void;
}

interface Preact {
  effect(work: Work): Work;
  Signal: new () => object;
}

interface Vue {
  effect(work: Work, options: { scheduler: Work }): unknown;
  stop(runner: unknown): void;
  isProxy(value: object): boolean;
  isRef(value: object): boolean;
}

const adapters: Record<StateLibraryName, (exports: never) => Library> = {
  mobx: ({ Reaction, isObservable, runInAction }: Mobx) => ({
    identity: Reaction,
    track(work, changed) {
      const reaction = new Reaction('qtnode', changed, undefined, false);
      reaction.track(work);
      return () => reaction.dispose();
    },
    owns: isObservable,
    act: runInAction,
  }),
  preact: ({ effect, Signal }: Preact) => ({
    identity: effect,
    track(work, changed) {
      // The second run reads nothing, and so is the last.
      let runs = 0;
      return effect(() => void (runs++ === 0 ? work() : changed()));
    },
    owns: (value) => value instanceof Signal,
  }),
  vue: ({ effect, stop, isProxy, isRef }: Vue) => ({
    identity: effect,
    track(work, changed) {
      let changes = 0;
      const runner = effect(work, { scheduler: () => void (changes++ === 0 && changed()) });
      return () => stop(runner);
    },
    owns: (value) => isProxy(value) || isRef(value),
  }),
};

export const libraries: Library[] = [];

export function addLibrary(name: StateLibraryName, exports: object): void {
  // A package of that name, or a version, with other exports is left to the comparing.
  if (Object.values(exports).some((value) => typeof value !== 'function')) return;
  const library = adapters[name](exports as never);
  if (!libraries.some(({ identity }) => identity === library.identity)) libraries.push(library);
}

/** Runs `work` inside every library's tracking, and adds what ends each to `endings`. */
export function trackInLibraries(work: Work, changed: Work, endings: Work[]): void {
  // A library would log an error, or end its tracking.
  let failure: { error: unknown } | undefined;
  const guarded = (): void => {
    try {
      work();
    } catch (error) {
      failure = { error };
    }
  };
  libraries.reduce<Work>(
    (inner, library) => () => void endings.push(library.track(inner, changed)),
    guarded,
  )();
  if (failure) throw failure.error;
}

export function isOwnedByLibrary(value: object): boolean {
  try {
    return libraries.some((library) => library.owns(value));
  } catch {
    // They ask for a property, to which a proxy may object.
    return false;
  }
}

export function actInLibraries<T>(work: () => T): T {
  return libraries.reduce((inner, { act }) => (act ? () => act(inner) : inner), work)();
}
