import { plainType } from './cpp-type';
import type {
  Access,
  CppEnum,
  CppFunction,
  CppProperty,
  CppScope,
  Declarations,
} from './declarations';
import { type Element, Elements } from './elements';

const accessOf = ({ attributes }: Element): Access => (attributes.access ?? 'public') as Access;

function readFunction(elements: Elements, element: Element): CppFunction {
  const { tag, attributes: own, children } = element;
  const marks = `${own.annotation} ${own.attributes}`;
  return {
    name:
      tag === 'Constructor'
        ? 'new'
        : tag.startsWith('Operator')
          ? `operator${own.name}`
          : own.name!,
    file: elements.fileOf(element),
    access: accessOf(element),
    parameters: children
      .filter((child) => child.tag === 'Argument')
      .map(({ attributes }) => ({
        name: attributes.name ?? '',
        type: elements.typeAt(attributes.original_type ?? attributes.type),
        defaultText: attributes.default,
      })),
    result: own.returns ? elements.typeAt(own.returns) : plainType('void'),
    symbol: own.mangled,
    isStatic: !!own.static || tag.endsWith('Function'),
    isConst: !!own.const,
    isVirtual: !!own.virtual,
    isPure: !!own.pure_virtual,
    isInline: !!own.inline,
    isExplicit: !!own.explicit,
    isNoexcept: own.throw === '',
    isVariadic: children.some((child) => child.tag === 'Ellipsis'),
    isDeprecated: /\bdeprecated\b/.test(marks),
    isImplicit: !!own.artificial,
    isSignal: marks.includes('qt_signal'),
    isSlot: /qt_(slot|invokable|scriptable)/.test(marks),
  };
}

function readProperty(text: string): CppProperty | undefined {
  const name = /(\w+)\s+(?:READ|MEMBER|WRITE|BINDABLE)\s/.exec(text)?.[1];
  if (!name || /\bSCRIPTABLE\s+false\b/.test(text)) return undefined;
  const after = (keyword: string): string | undefined =>
    new RegExp(`\\s${keyword}\\s+(\\w+)`).exec(text)?.[1];
  const isConstant = /\sCONSTANT\b/.test(text);
  return { name, read: after('READ'), write: after('WRITE'), member: after('MEMBER'), isConstant };
}

function readEnum(elements: Elements, element: Element, scope: CppScope): CppEnum {
  const { attributes, children } = element;
  const values = children.map(
    (child) => [child.attributes.name!, Number(child.attributes.init)] as const,
  );
  return {
    shortName: attributes.name ?? '',
    name: elements.qualifiedName(element),
    file: elements.fileOf(element),
    access: accessOf(element),
    scope,
    isScoped: !!attributes.scoped,
    isUnsigned: elements.typeAt(attributes.type).name.startsWith('unsigned'),
    values: Object.fromEntries(values),
    flagsNames: [],
  };
}

/** Turns castxml's output into declarations. */
export function readDeclarations(xml: string): Declarations {
  const elements = new Elements(xml);
  const scopes = new Map<Element, CppScope>();
  const enums = new Map<string, CppEnum>();
  const files: string[] = [];
  for (const element of elements.byId.values()) {
    const { tag, attributes } = element;
    if (tag === 'File') files.push(attributes.name!);
    if (!/^(Class|Struct|Namespace)$/.test(tag) || attributes.incomplete) continue;
    scopes.set(element, {
      isClass: tag !== 'Namespace',
      shortName: attributes.name === '::' ? '' : (attributes.name ?? ''),
      name: elements.qualifiedName(element),
      file: elements.fileOf(element),
      access: accessOf(element),
      ...{ bases: [], functions: [], variables: [], enums: [], properties: [], isGadget: false },
    });
  }

  const flags: [enumName: string, flagsName: string][] = [];
  const addMember = (scope: CppScope, member: Element): void => {
    const { tag, attributes } = member;
    // castxml lists what the headers have made of a template as if it had been declared so.
    if (
      attributes.mangled?.split(`${attributes.name?.length}${attributes.name}`)[1]?.startsWith('I')
    )
      return;
    if (tag === 'Method' && !attributes.mangled) return;
    if (/^(Constructor|Method|OperatorMethod|Function)$/.test(tag))
      scope.functions.push(readFunction(elements, member));
    else if (tag === 'Destructor') scope.destructor = readFunction(elements, member);
    else if (tag === 'Enumeration') scope.enums.push(readEnum(elements, member, scope));
    else if (/^(Field|Variable)$/.test(tag) && attributes.name)
      scope.variables.push({
        name: attributes.name,
        file: elements.fileOf(member),
        access: accessOf(member),
        type: elements.typeAt(attributes.type),
        isStatic: tag === 'Variable',
        isInline: attributes.init !== undefined,
        symbol: attributes.mangled,
      });
    if (tag !== 'Typedef') return;
    const { name, args } = elements.typeAt(attributes.type);
    if (name === 'QFlags') flags.push([args[0].spelling, attributes.name!]);
    scope.isGadget ||= attributes.name === 'QtGadgetHelper';
    const isProperty = /^qtnode_qt_(private_)?property_/.test(attributes.name!);
    const property =
      isProperty && readProperty(attributes.annotation ?? attributes.attributes ?? '');
    if (property) scope.properties.push(property);
  };

  for (const [element, scope] of scopes) {
    scope.parent = scopes.get(elements.at(element.attributes.context)!);
    for (const base of element.children) {
      const type = base.tag === 'Base' && scopes.get(elements.at(base.attributes.type)!);
      if (type) scope.bases.push({ type, access: accessOf(base) });
    }
    // The standard library and templates are most of the output, and only their names matter.
    if (
      /^(std|__\w+)(::|$)/.test(scope.name) ||
      (scope.name.includes('<') && !element.attributes.abstract)
    )
      continue;
    for (const id of element.attributes.members?.split(' ') ?? [])
      addMember(scope, elements.at(id)!);
    for (const own of scope.enums) enums.set(own.name, own);
  }
  for (const [enumName, flagsName] of flags) enums.get(enumName)?.flagsNames.push(flagsName);
  return {
    scopes: new Map([...scopes.values()].map((scope) => [scope.name, scope])),
    enums,
    files,
  };
}
