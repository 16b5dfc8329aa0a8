/** One module of bindings: a module of Qt, or some of the user's headers. All paths are absolute. */
export interface BoundModule {
  /** What follows `qtnode/` in an import, such as `widgets` or `plotter`. */
  name: string;
  /** For a module of Qt, its name, such as `Widgets`. */
  qt?: string;
  /** For the user's module. */
  headers?: string[];
  /** The user's file of rules. */
  rules?: string;
}

/** What to bind, and with which tools. */
export interface BindingSettings {
  module: BoundModule;
  /** The bound modules whose classes it may use, each after those that it needs itself. */
  uses: BoundModule[];
  /** Qt's shared library, since a header may declare what that does not export. */
  library?: string;
  castxml: string;
  /** For the parser: `-I`, `-D` and `-std=`. */
  flags: string[];
  /** The code is spread over this many files, `part1.cpp` and so on. */
  parts: number;
}

/** What `report.json` holds. */
export interface BindingReport {
  module: string;
  /** How many public methods the module's classes have, and how many of them a script can reach. */
  methods: number;
  bound: number;
  /** Not among them: the methods of classes such as QString, whose values are JavaScript's own. */
  converted?: number;
  unbound: { member: string; reason: string }[];
}
