import ts from 'typescript';
import { isRuntimeFile } from '../bundle/runtime-module';
import type { Api, ApiDeclaration, Type } from '../model/api';
import type { Problem } from '../model/problem';
import { placeOf } from './places';

/** Thrown for a type that cannot cross, and caught at the member that has it. */
export class Unmapped {
  constructor(
    readonly type: ts.Type,
    readonly reason = '',
    readonly advice = 'Use Opaque<T> from qtnode to pass it by reference',
  ) {}
}

export class MixedUnion extends Unmapped {
  constructor(type: ts.Type) {
    const advice = 'Use one type, or unknown for a QVariant, or Opaque<T> from qtnode';
    super(type, 'it is a union of different types', advice);
  }
}

/** What the entry module exports a type as. */
export interface Export {
  name: string;
  /** The export that holds its constructor, and the type of that. */
  value?: { exportedAs: string | undefined; type: ts.Type };
}

/** The state of one analysis. */
export class Context {
  readonly checker: ts.TypeChecker;
  readonly api: Api = { declarations: [], aliases: [] };
  readonly problems: Problem[] = [];
  readonly exports = new Map<ts.Symbol, Export>();
  /** The user's classes whose fields are tracked, with the id that each registers as. */
  readonly tracked = new Map<ts.ClassLikeDeclaration, string>();
  /** Work that waits, so that types may refer to each other. Runs in order. */
  readonly pending: (() => void)[] = [];
  /** Types being mapped, to catch one that contains itself. */
  readonly open = new Set<ts.Type>();
  readonly #keys = new Map<ts.Type, number>();

  constructor(
    readonly program: ts.Program,
    readonly forQml: boolean,
  ) {
    this.checker = program.getTypeChecker();
  }

  /** A reference to the declaration for `type`, which `make` supplies the first time. */
  declare(type: ts.Type, make: () => ApiDeclaration): Type & { kind: 'named' } {
    let key = this.#keys.get(type);
    if (key === undefined) this.#keys.set(type, (key = this.api.declarations.push(make()) - 1));
    return { kind: 'named', key };
  }

  /** Whether the user cannot edit the declaration. */
  isForeign(node: ts.Node): boolean {
    const file = node.getSourceFile();
    return (
      file.isDeclarationFile ||
      this.program.isSourceFileFromExternalLibrary(file) ||
      isRuntimeFile(file.fileName)
    );
  }

  /** The type's name, if the `qtnode` module declares it. */
  runtimeNameOf(type: ts.Type): string | undefined {
    const file = type.getSymbol()?.declarations?.[0]?.getSourceFile();
    return file && isRuntimeFile(file.fileName) ? type.symbol.name : undefined;
  }

  /** Whether JavaScript or Node declares the symbol. */
  isPlatform(symbol: ts.Symbol | undefined): boolean {
    const file = symbol?.declarations?.[0]?.getSourceFile();
    return (
      file !== undefined &&
      (this.program.isSourceFileDefaultLibrary(file) ||
        /\/node_modules\/(@types\/node|undici-types)\//.test(file.fileName))
    );
  }

  docOf(item: ts.Symbol | ts.Signature | undefined): string {
    return ts.displayPartsToString(item?.getDocumentationComment(this.checker));
  }

  /** The text of a JSDoc tag, or undefined if the item lacks it. */
  tagOf(item: ts.Symbol | ts.Signature, name: string): string | undefined {
    const tag = item.getJsDocTags(this.checker).find((other) => other.name === name);
    return tag && ts.displayPartsToString(tag.text).trim();
  }

  isIgnored(item: ts.Symbol | ts.Signature): boolean {
    return this.tagOf(item, 'qtIgnore') !== undefined;
  }

  report(severity: Problem['severity'], node: ts.Node | undefined, message: string): void {
    const start = node && (ts.getNameOfDeclaration(node as ts.Declaration) ?? node).getStart();
    this.problems.push({ severity, message, place: node && placeOf(node.getSourceFile(), start!) });
  }

  /** Maps one member. If it cannot cross, says why and returns undefined. */
  member<T>(node: ts.Node | undefined, label: string, map: () => T): T | undefined {
    try {
      const result = map();
      if (this.forQml && node && !this.isForeign(node) && mentionsBigint(result))
        this.report('warning', node, `${label}: in QML, a bigint is exact only up to 2^53`);
      return result;
    } catch (error) {
      if (!(error instanceof Unmapped)) throw error;
      const reason = error.reason && ` (${error.reason})`;
      const fault = `the type '${this.checker.typeToString(error.type)}' has no Qt counterpart${reason}`;
      if (node && this.isForeign(node))
        this.report('warning', node, `${label} is left out: ${fault}`);
      else
        this.report(
          'error',
          node,
          `${label}: ${fault}. ${error.advice}, or tag the member @qtIgnore`,
        );
      return undefined;
    }
  }
}

function mentionsBigint(value: unknown): boolean {
  if (typeof value !== 'object' || value === null) return false;
  return (value as Type).kind === 'bigint' || Object.values(value).some(mentionsBigint);
}
