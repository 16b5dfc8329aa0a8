/**
 * How `qtnode dev` and the application talk: through files in a private folder, which every runtime
 * of the application can watch. `src-cpp/hot/dev_channel.cpp` has the part that concerns QML.
 *
 * @module
 */

export const folderVariable = 'QTNODE_DEV_FOLDER';
export const inspectorVariable = 'QTNODE_DEV_INSPECT';

/** The application appends a `Reply` to it, as a line of JSON. */
export const repliesFile = 'replies';
/** Has a line for each QML source: its resource path, a tab and its file. */
export const sourcesFile = 'sources';
/** Grows whenever the view is to be reloaded. */
export const viewFile = 'view';

/** Holds the module's latest `Version`. */
export function versionFile(moduleName: string): string {
  return `${moduleName}.json`;
}

export interface MemberShape {
  /** How objects hold it, with its type if that is a value. */
  layout: string;
  /** Whether only a constructor can give it its first value. */
  needsConstructor: boolean;
}

/** What objects that exist already depend on. */
export interface ClassShape {
  name: string;
  /** Its base class, and whether its fields are tracked. */
  basis: string;
  /** For a class that extends a bound one, the members that it overrides. C++ is told of them once. */
  overrides?: string;
  /** The code that an object keeps from its construction. */
  closures: string;
  members: [name: string, shape: MemberShape][];
}

export interface Version {
  serial: number;
  code: string;
  /** The bundle of the packages, which is run once and outlives the versions. */
  packages?: string;
  /** Digests of what cannot be swapped, each under the words that name it. */
  fixed: Record<string, string>;
  /** Why this code can neither replace other code nor be replaced. */
  obstacle?: string;
  classes: Record<string, ClassShape>;
}

export type Reply =
  | { kind: 'swapped'; module: string; serial: number }
  | { kind: 'failed' | 'restart' | 'warning' | 'uses'; text: string }
  | { kind: 'reloaded' | 'broken' | 'unloadable' | 'threw' };

/** What a rewritten class says of itself, before its static fields are set. */
export interface ClassFacts {
  /** The same in every version. */
  key: string;
  /** False for a class that a function makes, of which one version may have many. */
  isSingle: boolean;
  /** The stable names of its `#private` instance fields. */
  privates: string[];
  /** Its other instance fields, each with the method that gives its first value. */
  publics: [name: string, initialiser: string][];
}

/** The method that gives the first value of the private field with this stable name. */
export function initialiserOf(stableName: string): string {
  return `${stableName}$first`;
}

/** The ordinary name that stands for a member in all versions. `digest` is that of the class's key. */
export function stableName(member: string, digest: string): string {
  return `${member}$hot${digest.slice(0, 8)}`;
}

export function isStableName(name: string): boolean {
  return /\$hot[\da-f]{8}/.test(name);
}
