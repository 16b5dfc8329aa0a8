/**
 * The API model: what a module offers, in TypeScript's names. The analyser writes it, and emitters
 * read nothing else.
 *
 * @module
 */
import type { Field, Parameter, Signature, Type } from '../../adapter/schema';
import { type Speller, spellInCpp } from './kinds';

export type { Type };

/**
 * What the analyser's second pass adds. That gives way to what the first has found, in names and
 * among overloads, so C++ that was written without it means the same. See analyser/agenda.ts.
 */
export interface Late {
  isLate?: boolean;
}

interface Named extends Late {
  name: string;
  doc: string;
}

export interface ApiParameter extends Parameter {
  /** Whether a caller may leave it out. */
  optional: boolean;
}

export interface ApiSignature extends Signature, Late {
  parameters: ApiParameter[];
  /** As the first pass had them, if the second has made them more exact. */
  basicParameters?: ApiParameter[];
  doc: string;
}

export interface ApiMethod extends Late {
  name: string;
  overloads: ApiSignature[];
}

export interface ApiField extends Named {
  type: Type;
}

export interface ApiProperty extends ApiField {
  writable: boolean;
  /** A field, of which C++ keeps a copy, rather than something evaluated when read. */
  mirrored: boolean;
  /** A `readonly` field whose array may still be changed. */
  refillable?: boolean;
}

export interface ApiSignal extends Named {
  parameters: ApiParameter[];
  /** An event of an EventEmitter, rather than a `signal()` field. */
  event: boolean;
}

export interface ApiMembers {
  properties: ApiProperty[];
  methods: ApiMethod[];
  signals: ApiSignal[];
}

export interface ApiStruct extends Named {
  kind: 'struct';
  /** Whether a package declares it. */
  foreign: boolean;
  /** Whether QML has no name for it, which spares half of what it costs to compile. */
  isSpare?: boolean;
  fields: (ApiField & Omit<Field, 'qtName'>)[];
}

export interface ApiEnum extends Named {
  kind: 'enum';
  members: (Named & { value: string | number })[];
}

/** What the tags of a class and its own members say. Members go by their TypeScript names. */
export interface QmlTags {
  name?: string;
  singleton: boolean;
  uncreatable: boolean;
  defaultProperty?: string;
  required: string[];
  completed: string[];
}

export interface ApiClass extends Named {
  kind: 'class';
  /** What the class registers itself as in the bundle. A package's classes cannot. */
  id?: string;
  exportedAs?: string;
  foreign: boolean;
  /** One instantiation of a generic class. */
  generic: boolean;
  base?: number;
  /** Empty if C++ cannot make one. */
  constructors: ApiSignature[];
  /** Those that `base` lacks, methods with other signatures, and properties that gain a setter. */
  members: ApiMembers;
  /** All of them, inherited or not. */
  statics: ApiMembers;
  qml: QmlTags;
}

export interface ApiExports extends Named {
  kind: 'exports';
  /** Whether packages declare them all. */
  foreign: boolean;
  /** The name that the function or constant called `default` is declared with. */
  defaultName?: string;
  statics: ApiMembers;
}

export type ApiDeclaration = ApiStruct | ApiEnum | ApiClass | ApiExports;

export interface Api {
  /** A type of kind `named` is an index into these. */
  declarations: ApiDeclaration[];
  aliases: ApiField[];
}

export function noMembers(): ApiMembers {
  return { properties: [], methods: [], signals: [] };
}

/** The class's bases, outermost first, and then itself. */
export function lineage(api: Api, type: ApiClass): ApiClass[] {
  const base = type.base === undefined ? undefined : (api.declarations[type.base] as ApiClass);
  return base ? [...lineage(api, base), type] : [type];
}

/** The structs that a value of this type contains in place, rather than behind a pointer. */
export function embeddedStructs(api: Api, type: Type, throughOptionals: boolean): ApiStruct[] {
  if (type.kind === 'named') {
    const declaration = api.declarations[type.key];
    return declaration.kind === 'struct' ? [declaration] : [];
  }
  // A QFuture cannot be declared before its result's type is complete.
  const embeds = ['tuple', 'promise', 'stream', 'alike'];
  if (throughOptionals) embeds.push('optional', 'union');
  return 'of' in type && embeds.includes(type.kind)
    ? type.of.flatMap((part) => embeddedStructs(api, part, throughOptionals))
    : [];
}

/** Whether a value of this type contains `struct` in place, at any depth. */
export function embeds(
  api: Api,
  type: Type,
  struct: ApiStruct,
  throughOptionals: boolean,
): boolean {
  const found = new Set(embeddedStructs(api, type, throughOptionals));
  for (const { fields } of found)
    for (const field of fields)
      for (const next of embeddedStructs(api, field.type, throughOptionals)) found.add(next);
  return found.has(struct);
}

/** The methods that run when QML has made an instance, a base's first. */
export function completionHooks(api: Api, type: ApiClass): string[] {
  return [...new Set(lineage(api, type).flatMap(({ qml }) => qml.completed))];
}

/** Whether the type is an array or a set of QObjects, any of which may be missing. */
export function isObjectList(api: Api, type: Type): boolean {
  if (type.kind !== 'list' && type.kind !== 'set') return false;
  const item = present(type.of[0]);
  return item.kind === 'named'
    ? api.declarations[item.key].kind === 'class'
    : item.kind === 'qobject';
}

/** The type without null and undefined. */
export function present(type: Type): Type {
  return type.kind === 'optional' ? present(type.of[0]) : type;
}

/** The types that a value may have, without null and undefined. */
export function alternativesOf(type: Type): Type[] {
  const isChoice = type.kind === 'optional' || type.kind === 'union' || type.kind === 'alike';
  return isChoice ? type.of.flatMap(alternativesOf) : [type];
}

/** Whether the type, or one of its parts outside generated types, passes the test. */
export function mentions(type: Type, test: (part: Type) => boolean): boolean {
  return test(type) || ('of' in type && type.of.some((part) => mentions(part, test)));
}

/** Whether C++ has such a value as a pointer to a QObject. */
export function isPointer(api: Api, type: Type): boolean {
  if (type.kind === 'named') return api.declarations[type.key].kind === 'class';
  if (type.kind === 'alike') return isPointer(api, type.of[0]);
  return type.kind === 'model' || type.kind === 'qobject';
}

/** A text that two types share if they are one in C++. It needs no names. */
export function cppIdentity(api: Api, type: Type): string {
  const part = (other: Type): string => spellInCpp(other, spell);
  const spell: Speller = {
    part,
    inPlace: part,
    borrowed: part,
    owned: part,
    named: (key) => `#${key}`,
    instance: (name) => name,
    isPointer: (other) => isPointer(api, other),
  };
  return part(type);
}
