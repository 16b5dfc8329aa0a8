/**
 * Gives each member of a class or a module its names and its index.
 *
 * @module
 */
import type {
  Api,
  ApiMembers,
  ApiMethod,
  ApiProperty,
  ApiSignal,
  ApiSignature,
  Late,
} from '../model/api';
import { capitalise } from '../model/capitalise';
import { hasRival } from './overloads';
import type { Scope } from './scope';

export interface QtProperty {
  api: ApiProperty;
  index: number;
  name: string;
  setter: string;
  notifier: string;
  /** Declared again only to add a setter, or to require it. The index and the notifier are the base's. */
  isInherited: boolean;
}

export interface QtOverload {
  api: ApiSignature;
  index: number;
  /** Differs from the method's when an earlier overload has the same C++ arguments. */
  name: string;
}

export interface QtMethod {
  api: ApiMethod;
  name: string;
  overloads: QtOverload[];
  /** Whether it is late, and must not hide a base's method of that name that is not. */
  joinsBase: boolean;
}

export interface QtSignal {
  api: ApiSignal;
  index: number;
  name: string;
}

export interface QtMembers {
  properties: QtProperty[];
  methods: QtMethod[];
  signals: QtSignal[];
}

export const none: QtMembers = { properties: [], methods: [], signals: [] };

/** The properties whose change signals the class itself declares. */
export function newProperties({ properties }: QtMembers): QtProperty[] {
  return properties.filter(({ isInherited }) => !isInherited);
}

/** The members without those of the second pass. */
export function basicOf({ properties, methods, signals }: ApiMembers): ApiMembers {
  const isBasic = ({ isLate }: Late): boolean => !isLate;
  return {
    properties: properties.filter(isBasic),
    methods: methods
      .filter(isBasic)
      .map((api) => ({ ...api, overloads: api.overloads.filter(isBasic) })),
    signals: signals.filter(isBasic),
  };
}

export interface Naming {
  scope: Scope;
  side: 'own' | 'static';
  /** The inherited members. */
  before?: QtMembers;
  rename?: (name: string) => string;
  /** The names that a late member must not take. */
  reserved?: (name: string) => boolean;
}

export function nameMembers(api: Api, members: ApiMembers, naming: Naming): QtMembers {
  const { scope, side, before = none, rename = (name: string): string => name, reserved } = naming;
  const claim = ({ isLate }: Late, wanted: string, key?: string): string =>
    scope.claim(wanted, key, isLate ? reserved : undefined);
  const claimOwn = (member: Late & { name: string }): string =>
    claim(member, rename(member.name), `${side} ${member.name}`);

  // What the author wrote comes first, so that a name which is only derived gives way.
  const propertyNames = members.properties.map(claimOwn);
  const methodNames = members.methods.map(claimOwn);
  const signals = members.signals.map((signal, i) => ({
    api: signal,
    index: before.signals.length + i,
    name: claim(signal, signal.name),
  }));
  let nextProperty = before.properties.length;
  const properties = members.properties.map((property, i) => {
    const name = propertyNames[i];
    const derive = (wanted: string): string =>
      claim(property, wanted, `${side} ${wanted} of ${name}`);
    const setter = property.writable ? derive(`set${capitalise(name)}`) : '';
    const notifier = side === 'own' ? derive(`${name}Changed`) : '';
    const inherited = before.properties.find((other) => other.name === name);
    const index = inherited?.index ?? nextProperty++;
    return { api: property, index, name, setter, notifier, isInherited: inherited !== undefined };
  });
  let index = before.methods.flatMap(({ overloads }) => overloads).length;
  const methods = members.methods.map((method, i) => {
    const name = methodNames[i];
    const counts = { basic: 0, late: 0 };
    const overloads = method.overloads.map((overload) => {
      const isRenamed = hasRival(api, overload, method.overloads);
      const turn = overload.isLate ? `late ${counts.late++}` : counts.basic++;
      // The exports are named twice, and must get the same names.
      const key = naming.rename && `overload ${turn} of ${name}`;
      return { api: overload, index: index++, name: isRenamed ? claim(overload, name, key) : name };
    });
    const isBasic = (other: QtMethod): boolean => other.name === name && !other.api.isLate;
    return {
      api: method,
      name,
      overloads,
      joinsBase: !!method.isLate && before.methods.some(isBasic),
    };
  });
  return { properties, methods, signals };
}
