import type { Problem } from './problem';

/** Text to put into a source file. It never holds a line break, so lines keep their numbers. */
export interface Insertion {
  at: number;
  text: string;
  /** Whether it goes before the others at its place. */
  isInnermost?: boolean;
}

export interface Barriers {
  /** By file, in place of the file's own, which they include. */
  insertions: Map<string, Insertion[]>;
  /** Declares the functions that those call. It stands before all other code. */
  preamble: string;
}

/** The string literal with which a file names the entry of a Worker. */
export interface WorkerUrl {
  start: number;
  end: number;
  place: Problem['place'];
  name: string;
  /** The entry's path, if it exists. */
  file: string | undefined;
}

export interface SourceText {
  text: string;
  insertions: Insertion[];
  /** For a file of a referenced project, if its options differ from the module's. */
  compilerOptions?: Record<string, unknown>;
}

/** What the bundler needs from the analyser. */
export interface Sources {
  entry: string;
  /** Whether the entry is that of a Widgets app, which runs for its effects and exports nothing. */
  isProgram?: boolean;
  /** Whether its target has `qtnode_add_bindings`. */
  hasBindings?: boolean;
  /** The ways to what the entry exports inside namespaces, such as `['Geo', 'distance']`. */
  nestedExports: string[][];
  /** Each file of the program that is no declaration file, decoded. */
  files: Map<string, SourceText>;
  /** By importer and specifier, the sources that only project references lead to. */
  redirects: Map<string, Map<string, string>>;
  /** What makes the module's own bundle report its reads and writes. A Worker's has no need to. */
  barriers?: Barriers;
  /** The compiler options that change what a file means or where an import leads. */
  compilerOptions: Record<string, unknown>;
  /** Every file that the analysis has read. */
  dependencies: string[];
}
