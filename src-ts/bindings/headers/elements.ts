import { Parser } from 'htmlparser2';
import { type CppType, oddName, parseType, plainType } from './cpp-type';

/** One of castxml's elements. They refer to each other by id. */
export interface Element {
  tag: string;
  attributes: Record<string, string | undefined>;
  children: Element[];
}

/** As GCC's XML has them, and as Clang prints them. */
const fundamentalNames: Record<string, string> = {
  'short int': 'short',
  'short unsigned int': 'unsigned short',
  'long int': 'long',
  'long unsigned int': 'unsigned long',
  'long long int': 'long long',
  'long long unsigned int': 'unsigned long long',
};

export class Elements {
  readonly byId = new Map<string, Element>();
  readonly #types = new Map<string, CppType>();

  constructor(xml: string) {
    let last: Element | undefined;
    const onopentag = (tag: string, attributes: Record<string, string>): void => {
      const element: Element = { tag, attributes, children: [] };
      if (attributes.id === undefined) last?.children.push(element);
      else this.byId.set(attributes.id, (last = element));
    };
    new Parser({ onopentag }, { xmlMode: true }).end(xml);
  }

  at(id: string | undefined): Element | undefined {
    return id === undefined ? undefined : this.byId.get(id);
  }

  fileOf({ attributes }: Element): string {
    return this.at(attributes.file)?.attributes.name ?? '';
  }

  qualifiedName({ attributes }: Element): string {
    const context = this.at(attributes.context);
    const outer = context ? this.qualifiedName(context) : '';
    const own = attributes.name === '::' ? '' : attributes.name || '(unnamed)';
    return outer ? `${outer}::${own}` : own;
  }

  typeAt(id: string | undefined): CppType {
    const element = this.at(id);
    if (!element) return plainType(oddName);
    if (!this.#types.has(id!)) this.#types.set(id!, this.#resolve(element));
    return this.#types.get(id!)!;
  }

  #resolve(element: Element): CppType {
    const { tag, attributes } = element;
    if (tag === 'FundamentalType')
      return plainType(fundamentalNames[attributes.name!] ?? attributes.name!);
    if (/^(Class|Struct|Union|Enumeration)$/.test(tag)) {
      const name = this.qualifiedName(element);
      return name.endsWith('>') ? parseType(name) : plainType(name);
    }
    if (!/^(Typedef|(Elaborated|CvQualified|Pointer|Reference|RValueReference)Type)$/.test(tag))
      return plainType(
        oddName,
        { FunctionType: 'a function pointer', ArrayType: 'an array' }[tag] ??
          'a type that castxml cannot describe',
      );
    const inner = this.typeAt(attributes.type);
    if (tag === 'Typedef') return { ...inner, aliases: [attributes.name!, ...inner.aliases] };
    if (inner.name === oddName) return inner;
    if (tag === 'PointerType') return { ...inner, pointers: inner.pointers + 1 };
    if (tag.endsWith('ReferenceType'))
      return { ...inner, reference: tag === 'ReferenceType' ? '&' : '&&' };
    return attributes.const && inner.pointers === 0 ? { ...inner, isConst: true } : inner;
  }
}
