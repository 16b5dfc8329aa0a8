/**
 * What some headers declare, as far as bindings care.
 *
 * @module
 */
import type { CppType } from './cpp-type';

export type Access = 'public' | 'protected' | 'private';

export interface CppParameter {
  name: string;
  type: CppType;
  defaultText?: string;
}

export interface CppFunction {
  /** `new` for a constructor, and as in `operator==` for an operator. */
  name: string;
  file: string;
  access: Access;
  parameters: CppParameter[];
  result: CppType;
  symbol?: string;
  isStatic: boolean;
  isConst: boolean;
  isVirtual: boolean;
  isPure: boolean;
  isInline: boolean;
  isExplicit: boolean;
  isNoexcept: boolean;
  isVariadic: boolean;
  isDeprecated: boolean;
  /** The compiler has declared it. */
  isImplicit: boolean;
  isSignal: boolean;
  /** A slot or an invokable. */
  isSlot: boolean;
}

export interface CppVariable {
  name: string;
  file: string;
  access: Access;
  type: CppType;
  isStatic: boolean;
  /** Whether the header gives its value. */
  isInline: boolean;
  symbol?: string;
}

export interface CppEnum {
  /** Empty for an enum with no name. */
  shortName: string;
  name: string;
  file: string;
  access: Access;
  scope: CppScope;
  isScoped: boolean;
  isUnsigned: boolean;
  values: Record<string, number>;
  /** The names of the `QFlags` of it. */
  flagsNames: string[];
}

/** A `Q_PROPERTY`. */
export interface CppProperty {
  name: string;
  read?: string;
  write?: string;
  member?: string;
  isConstant: boolean;
}

/** A class or a namespace. */
export interface CppScope {
  isClass: boolean;
  shortName: string;
  /** Empty for the global namespace. */
  name: string;
  file: string;
  access: Access;
  parent?: CppScope;
  bases: { type: CppScope; access: Access }[];
  functions: CppFunction[];
  destructor?: CppFunction;
  variables: CppVariable[];
  enums: CppEnum[];
  properties: CppProperty[];
  isGadget: boolean;
}

export interface Declarations {
  /** By name. Incomplete classes and unions are left out. */
  scopes: Map<string, CppScope>;
  enums: Map<string, CppEnum>;
  files: string[];
}

/** The class and all its bases, the nearest first. */
export function lineageOf(type: CppScope): CppScope[] {
  const lineage = new Set([type]);
  for (const each of lineage) for (const base of each.bases) lineage.add(base.type);
  return [...lineage];
}

export function inherits(type: CppScope, name: string): boolean {
  return lineageOf(type).some((each) => each.name === name);
}
