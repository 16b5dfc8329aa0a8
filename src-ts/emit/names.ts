/**
 * Gives everything in a module its name in C++ and QML, and each member its index.
 *
 * @module
 */
import type {
  Api,
  ApiClass,
  ApiDeclaration,
  ApiMembers,
  ApiMethod,
  ApiProperty,
  ApiSignal,
  ApiSignature,
} from '../model/api';
import { completionHooks } from '../model/api';
import { capitalise } from '../model/capitalise';
import { isGlobalName, isObjectMember, isQmlType, isReserved, isSystemHeader } from './reserved';
import { Scope } from './scope';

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

export interface QtClass {
  own: QtMembers;
  /** The inherited members, then its own. */
  all: QtMembers;
  statics: QtMembers;
  scope: Scope;
}

/** What a class with a completion hook has from QQmlParserStatus. */
const parserStatusMembers = ['classBegin', 'componentComplete'];

const none: QtMembers = { properties: [], methods: [], signals: [] };

/** The properties whose change signals the class itself declares. */
export function newProperties({ properties }: QtMembers): QtProperty[] {
  return properties.filter(({ isInherited }) => !isInherited);
}

export function isUsableNamespace(namespace: string): boolean {
  const parts = namespace.split('::');
  const hidesHeader = parts.length === 1 && isSystemHeader(namespace);
  return !parts.some(isReserved) && !isGlobalName(parts[0]) && !hidesHeader;
}

/** `shapes.Circle` is `ShapesCircle`. */
function typeSpelling(name: string): string {
  return name.includes('.') ? capitalise(name) : name;
}

export class Names {
  /** By declaration index, without the namespace. */
  readonly types: string[];
  readonly aliases: string[];
  readonly #classes = new Map<ApiDeclaration, QtClass>();
  readonly #namespaceScope: Scope;
  readonly #qmlScope = new Scope(isQmlType);

  /** `argumentsKey` is the same for overloads that C++ cannot tell apart. */
  constructor(
    private readonly api: Api,
    private readonly namespace: string,
    private readonly argumentsKey: (signature: ApiSignature) => string,
  ) {
    const parts = namespace.split('::');
    this.#namespaceScope = new Scope((name) => parts.includes(name) || isObjectMember(name));
    this.types = api.declarations.map(({ name }) => this.#namespaceScope.claim(typeSpelling(name)));
    this.aliases = api.aliases.map(({ name }) => this.#namespaceScope.claim(typeSpelling(name)));
  }

  typeName(declaration: ApiDeclaration): string {
    return this.types[this.api.declarations.indexOf(declaration)];
  }

  /** An object type must start with a capital in QML, and a value type must not. */
  qmlName(declaration: ApiDeclaration): string {
    const own = this.typeName(declaration).replace(/^_+/, 'X');
    const wanted =
      declaration.kind === 'struct'
        ? own.charAt(0).toLowerCase() + own.slice(1)
        : (declaration.kind === 'class' && declaration.qml.name) || capitalise(own);
    return this.#qmlScope.claim(wanted, this.typeName(declaration));
  }

  /** For what stands inside a struct or an argument list. */
  localScope(...taken: string[]): Scope {
    const forbidden = [...taken, ...this.namespace.split('::')];
    return new Scope((name) => forbidden.includes(name));
  }

  membersOf(declaration: ApiDeclaration): QtClass {
    let members = this.#classes.get(declaration);
    if (!members) this.#classes.set(declaration, (members = this.#nameMembers(declaration)));
    return members;
  }

  #nameMembers(declaration: ApiDeclaration): QtClass {
    if (declaration.kind === 'exports') {
      const { statics, defaultName } = declaration;
      const rename = (name: string): string => (name === 'default' && defaultName) || name;
      const scope = this.#namespaceScope;
      return {
        own: none,
        all: none,
        scope,
        statics: this.#name(statics, scope, none, 'static', rename),
      };
    }
    const { base: baseKey, members, statics } = declaration as ApiClass;
    const base = baseKey === undefined ? undefined : this.membersOf(this.api.declarations[baseKey]);
    const name = this.typeName(declaration);
    const taken = [
      name,
      `${name}Meta`,
      `${name}Signals`,
      `${name}Statics`,
      ...(completionHooks(this.api, declaration as ApiClass).length > 0 ? parserStatusMembers : []),
      ...this.namespace.split('::'),
    ];
    const scope = new Scope((other) => taken.includes(other) || isObjectMember(other), base?.scope);
    const inherited = base?.all ?? none;
    const own = this.#name(members, scope, inherited, 'own');
    const properties = [...inherited.properties];
    for (const property of own.properties) properties[property.index] = property;
    const all: QtMembers = {
      properties,
      methods: [...inherited.methods, ...own.methods],
      signals: [...inherited.signals, ...own.signals],
    };
    return { own, all, scope, statics: this.#name(statics, scope, none, 'static') };
  }

  #name(
    members: ApiMembers,
    scope: Scope,
    before: QtMembers,
    side: string,
    rename = (name: string): string => name,
  ): QtMembers {
    const claim = (name: string): string => scope.claim(rename(name), `${side} ${name}`);
    // What the author wrote comes first, so that a name which is only derived gives way.
    const propertyNames = members.properties.map(({ name }) => claim(name));
    const methodNames = members.methods.map(({ name }) => claim(name));
    const signals = members.signals.map((api, i) => ({
      api,
      index: before.signals.length + i,
      name: scope.claim(api.name),
    }));
    let nextProperty = before.properties.length;
    const properties = members.properties.map((api, i) => {
      const name = propertyNames[i];
      const derive = (wanted: string): string => scope.claim(wanted, `${side} derived ${wanted}`);
      const setter = api.writable ? derive(`set${capitalise(name)}`) : '';
      const notifier = side === 'own' ? derive(`${name}Changed`) : '';
      const inherited = before.properties.find((other) => other.name === name);
      const index = inherited?.index ?? nextProperty++;
      return { api, index, name, setter, notifier, isInherited: inherited !== undefined };
    });
    let index = before.methods.flatMap(({ overloads }) => overloads).length;
    const methods = members.methods.map((api, i) => {
      const name = methodNames[i];
      const keys = api.overloads.map(this.argumentsKey);
      const overloads = api.overloads.map((overload, j) => ({
        api: overload,
        index: index++,
        name: keys.indexOf(keys[j]) === j ? name : scope.claim(name),
      }));
      return { api, name, overloads };
    });
    return { properties, methods, signals };
  }
}
