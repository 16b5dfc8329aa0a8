/**
 * What the generator tells the adapter about a module of bindings. It stands in the program as JSON,
 * and each part is parsed when it is first needed.
 *
 * @module
 */

export interface ModuleIndex {
  /** The names that scripts have for the classes, in the order of their ids. */
  classes: string[];
  /** A class by its index, or in an array the index of the namespace that has the name. */
  exports: Record<string, number | [number]>;
}

/** Whether the object of a call goes on pointing at an argument. */
export type Keeping = 'add' | 'replace' | 'drop';

/** What a script may pass. Numbers are indexes into the module's types, and names are those of C++. */
export type ParameterType =
  | { kind: 'boolean' | 'string' | 'char' | 'bytes' | 'any' }
  | { kind: 'number'; isFloat?: true }
  | { kind: 'int'; bits: number; isUnsigned?: true }
  /** Any integer if it has no `values`. With `from`, also every one from that on. */
  | { kind: 'enum'; name: string; values?: number[]; from?: number }
  /** `meta` is a value whose class is not bound. */
  | { kind: 'value' | 'meta'; name: string }
  /** A pointer or a reference. `qobject` is one whose class is not bound. */
  | { kind: 'object' | 'qobject'; name: string; isNullable?: true; keeping?: Keeping }
  | { kind: 'list' | 'optional' | 'map' | 'tuple' | 'choice'; of: number[] }
  | { kind: 'function'; isNullable?: true };

/** A virtual, or the type of a function. */
export interface CallbackDescription {
  name: string;
  /** A `Q_PROPERTY` has its name, so an override is a getter. */
  isProperty?: true;
  /** How many arguments a script gets. */
  count: number;
  /** The types of the result and of the out-arguments. */
  results: number[];
  /** Whether the first of them is the result, so that a script must give one. */
  hasResult?: true;
}

export interface ModuleTypes {
  types: ParameterType[];
  callbacks: CallbackDescription[];
}

export interface Overload {
  index: number;
  /** Each one's name and type. */
  parameters: [string, number][];
  required: number;
  /** Its result has the plain form, as it has without bindings. */
  isSlot?: true;
  /** It runs no code that could read a wrapper of a TypeScript object. */
  isQuiet?: true;
  /** The script owns the result. */
  gives?: true;
  /** The result is the object of the call. */
  returnsThis?: true;
  /** A constructor that C++ would call by itself. */
  converts?: true;
}

export interface PropertyDescription {
  /** What is missing goes through the meta-object, unless this is a field. */
  get?: Overload;
  set?: Overload;
  isField?: true;
}

export interface ClassDescription {
  name: string;
  kind: 'value' | 'object' | 'qobject' | 'namespace';
  bases: string[];
  constructors: Overload[];
  /** Why there are none. */
  whyNotMade?: string;
  methods: Record<string, Overload[]>;
  statics: Record<string, Overload[]>;
  properties: Record<string, PropertyDescription>;
  /** Static fields and a namespace's variables. */
  variables: Record<string, PropertyDescription>;
  signals: string[];
  enums: { names: string[]; isScoped: boolean; values: Record<string, number> }[];
  nested: Record<string, string>;
  /** The callbacks of each name that a script's class may override. Absent if it has no shell. */
  virtuals?: Record<string, number[]>;
  pure: string[];
  /** Why each of these virtuals cannot be overridden. */
  sealed: Record<string, string>;
  /** Why each of these methods is not bound. */
  withheld: Record<string, string>;
}
