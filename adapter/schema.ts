/**
 * Types as the adapter checks them. The generator writes a module's schema into its bundle, and C++
 * sends a `Type` for each C++ type that it reads without generated code.
 *
 * @module
 */
import type { LeafKind } from './codecs/leaves';
import type { Element } from './wire';

export type Scalar = Exclude<LeafKind, 'boolean'> | 'void';

export type Container = 'list' | 'set' | 'promise' | 'stream' | 'model' | 'iterable' | 'iterator';

export type Constant = string | number | boolean;

/** A class of Qt's bindings that a QVariant can hold, with the module that exports it. */
export interface BoundValue {
  module: string;
  name: string;
  mayBeAbsent: boolean;
}

export type Type =
  | { kind: Scalar }
  /** A QVariant in C++. In a module it may be `bound` to hold one class. */
  | { kind: 'any'; bound?: BoundValue }
  /** In a union such as `false | string`, it has `only` one value. */
  | { kind: 'boolean'; only?: boolean }
  | { kind: 'opaque' | 'reference'; callable?: boolean }
  | { kind: 'int'; min?: number; max?: number }
  | { kind: 'bigint'; unsigned?: boolean }
  /** A pointer to a QObject that is of the C++ class `name`. */
  | { kind: 'qobject'; name?: string }
  /** An object of the bound C++ class `name`, or its plain form if `of` has one. */
  | { kind: 'bound'; name: string; of: Type[] }
  /** One of qt-types.ts, by the name that the `qtnode` module has for it. */
  | { kind: 'qtvalue'; name: string }
  | { kind: 'literal'; values: (string | number)[] }
  /** A typed array, such as `Int16Array`, whose items are of the Element of that name. */
  | { kind: 'numbers'; name: string; element: keyof typeof Element }
  | { kind: Container; of: [Type] }
  /** The keys are strings unless `keys` says otherwise. A value has all that `required` lists. */
  | { kind: 'record' | 'map'; of: [Type]; keys?: Type; required?: number[] }
  | { kind: 'tuple'; of: Type[] }
  /** The alternatives of a `union` have different C++ types, and those that are `alike` have one. */
  | { kind: 'union' | 'alike'; of: Type[] }
  /** `T | null` if `absent` is 'null', otherwise `T | undefined`. Both is one inside the other. */
  | { kind: 'optional'; of: [Type]; absent?: 'null' }
  /**
   * The result, then the parameters. With `rest`, the last is a list of all further arguments. C++
   * has the first `inCpp` of them, or all.
   */
  | { kind: 'function'; of: Type[]; rest?: boolean; inCpp?: number }
  /**
   * An index into the module's types, or from C++ into the runtime's. A value of an `open` struct is
   * likely to have further keys. An instance gets a wrapper of `subclass`, if there is one.
   */
  | { kind: 'named'; key: number; open?: boolean; subclass?: number }
  /** A hand-written gadget that encloses this type. */
  | { kind: 'enclosing'; name: string }
  | StructSchema
  | EnumSchema;

export interface Field {
  name: string;
  /** The name in C++ and QML, where it differs. */
  qtName?: string;
  readonly?: boolean;
  type: Type;
  /** The only values that a boolean or an enum can have here, by which a union tells its structs apart. */
  constants?: Constant[];
  /** Whether it is a method, which makes the struct an interface that a class may implement. */
  method?: boolean;
  /** Its place in TypeScript's declaration, where that differs. */
  rank?: number;
}

export interface StructSchema {
  kind: 'struct';
  name: string;
  fields: Field[];
}

export interface EnumSchema {
  kind: 'enum';
  name: string;
  /** Each member's value in C++, then in TypeScript. */
  values: [number, string | number][];
  /** The members' names, in the same order. */
  keys?: string[];
}

export interface Parameter {
  name: string;
  type: Type;
  rest?: boolean;
  /** Whether C++ may give a QVariant for it, and what fits no alternative is passed as it is. */
  loose?: boolean;
}

export interface Signature {
  parameters: Parameter[];
  result: Type;
  /** Where the hidden `AbortSignal` goes. */
  abortAt?: number;
}

export interface MethodSchema extends Signature {
  name: string;
}

export interface PropertySchema {
  name: string;
  type: Type;
  /** Whether C++ keeps a copy. Otherwise it is evaluated when read. */
  mirrored: boolean;
  writable: boolean;
}

export interface SignalSchema {
  name: string;
  parameters: Parameter[];
  /** An event of an EventEmitter, rather than a `signal()` field. */
  event: boolean;
}

/** Inherited members come first, so a member has one index throughout a hierarchy. */
export interface Members {
  properties: PropertySchema[];
  methods: MethodSchema[];
  signals: SignalSchema[];
}

export interface ClassSchema extends Members {
  kind: 'class';
  name: string;
  /** Names the constructor: what the class registers itself as, or else what the entry exports. */
  id?: string;
  exportedAs?: string;
  /** Declared by a package, so its private state cannot be tracked. */
  foreign: boolean;
  /** Whether it is one instantiation among several of a generic class. */
  generic: boolean;
  /** The index of its base among the module's types. */
  base?: number;
  constructors: Signature[];
  /** The methods that are tagged `@qmlCompleted`, a base's first. */
  completed: string[];
  statics: Members;
}

/** The module's exported functions and constants. */
export interface ExportsSchema {
  kind: 'exports';
  name: string;
  statics: Members;
}

export type Declaration = StructSchema | EnumSchema | ClassSchema | ExportsSchema;

/** The libraries that track reads themselves, and that a bundle introduces to its host. */
export type StateLibraryName = 'mobx' | 'preact' | 'vue';

/**
 * How much of a value is read: a property, what it holds, that in depth as far as the fields of an
 * instance, everything that it leads to, or whatever its `subscribe` tells of.
 */
export type ReadKind = 'field' | 'contents' | 'depth' | 'whole' | 'store' | 'possibleStore';

/** A function that the build has made compiled code call. See docs/architecture.md. */
export interface Barrier {
  kind:
    | ReadKind
    // With the object, after the write.
    | 'write'
    | 'push'
    // With a value that code with no barriers is about to get.
    | 'handOver'
    // At the start of a function that runs such code, or reads what nothing reports on, or a clock.
    | 'unseen'
    | 'untracked'
    | 'fleeting'
    // Whether reads are of interest.
    | 'isWatching';
  /** The property, if it is known. */
  name?: string;
  /** The properties that lead from the argument to the value meant. */
  path?: string[];
  mayBePrimitive?: boolean;
  /** Whether the write was to each item of the argument, if that is an array. */
  isForItems?: boolean;
}
