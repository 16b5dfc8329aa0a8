/**
 * What a module binds. The emitters see nothing else.
 *
 * @module
 */
import type {
  ClassDescription,
  Keeping,
  ParameterType,
} from '../../../adapter/bindings/description';
import type { CppEnum } from '../headers/declarations';

/** The same as in the runtime's Frame. It holds for the parts of a tuple too. */
export const maxParameters = 20;

/** Thrown for what cannot be bound. It is no Error, which would record a stack each time. */
export class Unbindable {
  constructor(readonly reason: string) {}
}

/** Gives the reason instead of a result, if `work` throws one. */
export function orReason<T>(work: () => T): T | Unbindable {
  try {
    return work();
  } catch (error) {
    if (error instanceof Unbindable) return error;
    throw error;
  }
}

/** How a value of one C++ type crosses. `kind` and `flags` are those of detail/bindings/tables.h. */
export interface Crossing {
  kind: string;
  flags: string[];
  /** The C++ type in which the runtime holds it. */
  storage: string;
  /** With `$` for the value: from that to the declared type, and back. */
  toDeclared: string;
  toStorage: string;
  className?: string;
  detail?: string;
  parts?: Crossing[];
  callback?: Callback;
  /** What the adapter checks, without the `of` that `parts` gives. */
  check: ParameterType;
  /** In TypeScript: what may be passed, what comes back, and what comes from a property or a slot. */
  given: string;
  returned: string;
  plain: string;
  keeping?: Keeping;
}

export interface BoundParameter {
  name: string;
  crossing: Crossing;
  /** As C++ declares it. */
  declared: string;
  isInput: boolean;
  isOutput: boolean;
  isOptional: boolean;
  /** Needed only before an out-argument, since C++ cannot leave it out there. */
  defaultValue?: string;
}

export interface BoundFunction {
  /** Names it among the things that may fail to compile. */
  key: string;
  name: string;
  /** The C++ call, with `$` for the list of arguments. */
  call: string;
  /** The same for a protected member, with `@` for a class that has access. */
  isProtected: boolean;
  isConstructor: boolean;
  parameters: BoundParameter[];
  result?: Crossing;
  /** C++ conditions, with `$1` for the first argument, and their messages. */
  conditions: [condition: string, message: string][];
  /** A C++ expression around the call, which is `$0`. */
  through?: string;
  flags: string[];
  virtualId: number;
  isSlot: boolean;
  isQuiet: boolean;
  gives: boolean;
  converts: boolean;
  returnsThis: boolean;
  isDeprecated: boolean;
}

/** A virtual, or the type of a `std::function`. */
export interface Callback {
  key: string;
  name: string;
  isProperty: boolean;
  parameters: BoundParameter[];
  result?: Crossing;
  declaredResult: string;
  virtualId: number;
}

export interface Override {
  key: string;
  callback: Callback;
  cppName: string;
  /** What follows the parameters, such as `const`. */
  qualifiers: string;
  /** The class whose function runs if a script has none. Absent for a pure one. */
  base?: string;
  fallback?: string;
}

export interface BoundProperty {
  name: string;
  get?: BoundFunction;
  set?: BoundFunction;
  isField: boolean;
  isWritable: boolean;
  /** Its type if it has no `get`. */
  type: string;
}

export interface BoundSignal {
  name: string;
  parameters: [name: string, type: string][];
  /** How many of them have no default. */
  required: number;
}

/** A class, or the members that a namespace has in one module. */
export interface BoundClass {
  /** In C++. A namespace's has the module's before it. */
  name: string;
  scriptName: string;
  kind: ClassDescription['kind'];
  flags: string[];
  /** Its objects lie in the script's, if C++ finds that they can be copied byte by byte. */
  isLight?: boolean;
  bases: BoundClass[];
  /** The statements of the class's Chores. */
  chores: [chore: string, statement: string][];
  constructors: BoundFunction[];
  whyNotMade?: string;
  methods: BoundFunction[];
  statics: BoundFunction[];
  properties: BoundProperty[];
  variables: BoundProperty[];
  signals: BoundSignal[];
  enums: CppEnum[];
  nested: Record<string, BoundClass>;
  /** Absent if objects are made with no shell. */
  overrides?: Override[];
  pure: string[];
  sealed: Record<string, string>;
  withheld: Record<string, string>;
  /** The module that has it, and how that one's declarations name it. */
  module: string;
  declaredName: string;
}

export interface BindingModel {
  name: string;
  isQt: boolean;
  /** The `#include` lines. */
  includes: string[];
  /** The names of the modules that it may use. */
  uses: string[];
  classes: BoundClass[];
  /** A class, or in an array the namespace that has the name. */
  exports: Map<string, BoundClass | [BoundClass]>;
  /** Protected enums, by the alias through which generated code names them. */
  opened: Map<string, CppEnum>;
}
