/**
 * Gives everything in a module its name in C++ and QML.
 *
 * @module
 */
import type { Api, ApiClass, ApiDeclaration, ApiExports, ApiMembers } from '../model/api';
import { completionHooks, lineage } from '../model/api';
import { capitalise } from '../model/capitalise';
import { basicOf, nameMembers, none, type QtMembers } from './member-names';
import { isGlobalName, isObjectMember, isQmlType, isReserved, isSystemHeader } from './reserved';
import { Scope } from './scope';

export interface QtClass {
  own: QtMembers;
  /** The inherited members, then its own. */
  all: QtMembers;
  statics: QtMembers;
  scope: Scope;
}

/** What a class with a completion hook has from QQmlParserStatus. */
const parserStatusMembers = ['classBegin', 'componentComplete'];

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
  readonly types: string[] = [];
  readonly aliases: string[] = [];
  readonly #classes = new Map<ApiDeclaration, QtClass>();
  readonly #namespaceScope: Scope;
  readonly #qmlScope = new Scope(isQmlType);

  /** The scope of each class as it would be with no late members. */
  readonly #basicScopes = new Map<ApiClass, Scope>();
  readonly #keys: Map<ApiDeclaration, number>;

  constructor(
    private readonly api: Api,
    private readonly namespace: string,
  ) {
    const parts = namespace.split('::');
    const scope = new Scope((name) => parts.includes(name) || isObjectMember(name));
    this.#namespaceScope = scope;
    this.#keys = new Map(api.declarations.map((declaration, key) => [declaration, key]));
    const claimTypes = (isLate: boolean): void => {
      for (const [names, items] of [
        [this.types, api.declarations],
        [this.aliases, api.aliases],
      ] as const)
        items.forEach((item, i) => {
          if (!!item.isLate === isLate) names[i] = scope.claim(typeSpelling(item.name));
        });
    };
    claimTypes(false);
    // A late type leaves a function its name.
    for (const declaration of api.declarations)
      if (declaration.kind === 'exports')
        this.#nameExports(declaration, basicOf(declaration.statics));
    claimTypes(true);
  }

  keyOf(declaration: ApiDeclaration): number {
    return this.#keys.get(declaration)!;
  }

  typeName(declaration: ApiDeclaration): string {
    return this.types[this.keyOf(declaration)];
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

  #nameExports({ defaultName }: ApiExports, members: ApiMembers): QtMembers {
    const rename = (name: string): string => (name === 'default' && defaultName) || name;
    return nameMembers(this.api, members, { scope: this.#namespaceScope, side: 'static', rename });
  }

  #newScope(model: ApiClass, base: Scope | undefined): Scope {
    const name = this.typeName(model);
    const taken = [
      name,
      `${name}Meta`,
      `${name}Signals`,
      `${name}Statics`,
      ...(completionHooks(this.api, model).length > 0 ? parserStatusMembers : []),
      ...this.namespace.split('::'),
    ];
    return new Scope((other) => taken.includes(other) || isObjectMember(other), base);
  }

  #basicScope(model: ApiClass): Scope {
    let scope = this.#basicScopes.get(model);
    if (scope) return scope;
    const base = lineage(this.api, model).at(-2);
    this.#basicScopes.set(model, (scope = this.#newScope(model, base && this.#basicScope(base))));
    nameMembers(this.api, basicOf(model.members), { scope, side: 'own' });
    nameMembers(this.api, basicOf(model.statics), { scope, side: 'static' });
    return scope;
  }

  /** The names that late members leave to the others, in the class and in its subclasses. */
  #basicNames(model: ApiClass): (name: string) => boolean {
    let scopes: Scope[] | undefined;
    const isHeir = (other: ApiDeclaration): other is ApiClass =>
      other.kind === 'class' && lineage(this.api, other).includes(model);
    return (name) =>
      (scopes ??= this.api.declarations.filter(isHeir).map((heir) => this.#basicScope(heir))).some(
        (scope) => scope.has(name),
      );
  }

  #nameMembers(declaration: ApiDeclaration): QtClass {
    if (declaration.kind === 'exports') {
      const statics = this.#nameExports(declaration, declaration.statics);
      return { own: none, all: none, scope: this.#namespaceScope, statics };
    }
    const model = declaration as ApiClass;
    const base =
      model.base === undefined ? undefined : this.membersOf(this.api.declarations[model.base]);
    const scope = this.#newScope(model, base?.scope);
    const reserved = this.#basicNames(model);
    const inherited = base?.all ?? none;
    const own = nameMembers(this.api, model.members, {
      scope,
      side: 'own',
      before: inherited,
      reserved,
    });
    const properties = [...inherited.properties];
    for (const property of own.properties) properties[property.index] = property;
    const all: QtMembers = {
      properties,
      methods: [...inherited.methods, ...own.methods],
      signals: [...inherited.signals, ...own.signals],
    };
    const statics = nameMembers(this.api, model.statics, { scope, side: 'static', reserved });
    return { own, all, scope, statics };
  }
}
