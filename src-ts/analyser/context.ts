import ts from 'typescript';
import { isRuntimeFile } from '../bundle/runtime-module';
import {
  type Api,
  type ApiDeclaration,
  type ApiParameter,
  type ApiSignature,
  mentions,
  type Type,
} from '../model/api';
import type { Problem } from '../model/problem';
import { Agenda, Postponed } from './agenda';
import type { Budget } from './budget';
import { placeOf } from './places';
import { documentationOf } from './platform-docs';

/** What the entry module exports a type as. */
export interface Export {
  name: string;
  /** Whether it does so by name, and not merely with all else of a package. */
  isNamed: boolean;
  node: ts.Declaration;
  /** The export that holds its constructor, and the type of that. */
  value?: { exportedAs: string | undefined; type: ts.Type };
}

/** The member whose type is being mapped. */
export interface Site {
  node: ts.Node;
  label: string;
  /** Whether it is only a type's name. The members that use that are reported. */
  isType?: boolean;
}

/** A member that has a type which crosses by reference. */
export interface Referral extends Site {
  type: ts.Type;
  reason: string;
}

/** `own` is for what the user has declared, with no type arguments. That is free too. */
export type Terms = 'own' | 'free' | 'charged';

/** How a class or a struct gets its members. */
export interface Filling {
  terms: Terms;
  members: number;
  fill(): void;
}

/** A larger type counts against the budget even if a member of the user's has it. */
const maxOwnUse = 200;

export const pastBudget = 'it lies past the budget';

/** The state of one analysis. */
export class Context {
  readonly checker: ts.TypeChecker;
  readonly api: Api = { declarations: [], aliases: [] };
  readonly problems: Problem[] = [];
  readonly referrals: Referral[] = [];
  /** By symbol, or for a class that has none, by its instances' type. */
  readonly exports = new Map<ts.Symbol | ts.Type, Export>();
  /** The user's classes whose fields are tracked, with the id that each registers as. */
  readonly tracked = new Map<ts.ClassLikeDeclaration, string>();
  readonly agenda: Agenda;
  /** Types being mapped, to catch one that contains itself. */
  readonly open = new Set<ts.Type>();
  /** How many types the present member has, which one without names could raise for ever. */
  steps = 0;
  site!: Site;
  readonly #keys = new Map<ts.Type, number>();
  /** The types that cross by reference wherever they stand, with the reason. */
  readonly #referred = new Map<ts.Type, string>();
  readonly #fills = new Map<number, () => void>();

  constructor(
    readonly program: ts.Program,
    readonly forQml: boolean,
    readonly budget: Budget,
  ) {
    this.checker = program.getTypeChecker();
    this.agenda = new Agenda(budget.isCrowded);
  }

  /** Whether this is the first pass of a module whose basic types all fit the budget. */
  get isBasic(): boolean {
    return this.agenda.isFirstPass && !this.budget.isCrowded;
  }

  /** What has been decided for the type, if anything has. */
  known(type: ts.Type): Type | undefined {
    const key = this.#keys.get(type);
    if (key !== undefined) return { kind: 'named', key };
    const reason = this.#referred.get(type);
    return reason === undefined ? undefined : this.refer(type, reason);
  }

  whyReferred(type: ts.Type): string | undefined {
    return this.#referred.get(type);
  }

  /** Adds the declaration for `type`. `fill` gives it its members later. */
  declare(type: ts.Type, declaration: ApiDeclaration, filling?: Filling): Type {
    if (!this.agenda.isFirstPass) declaration.isLate = true;
    const key = this.api.declarations.push(declaration) - 1;
    this.#keys.set(type, key);
    if (!filling) return { kind: 'named', key };
    const { terms, members, fill } = filling;
    const [isOwn, isFree] = [terms === 'own', terms !== 'charged'];
    if (!isFree) this.budget.payForType(declaration.kind === 'class' ? 'class' : 'struct');
    const release = isFree ? undefined : this.budget.reserve(members);
    const run = (): void => (release?.(), fill());
    this.#fills.set(key, this.agenda.defer({ type, isOwn, isFree }, run));
    if (this.isBasic) this.budget.checkBasics();
    return { kind: 'named', key };
  }

  /** Gives a declaration its members now, unless it has them. */
  fill(key: number): void {
    this.#fills.get(key)?.();
  }

  /**
   * Whether to generate a type that is a package's, or an instantiation, and who pays for it. What the
   * entry names, or a member of the user's has, is generated whatever is left of the budget.
   */
  termsFor(
    exported: Export | undefined,
    members: number,
    isInstantiation: boolean,
  ): Terms | undefined {
    const { budget, agenda } = this;
    const isOwnMember = !this.isForeign(this.site.node) && agenda.origin?.isOwn !== false;
    if (
      isOwnMember &&
      members <= maxOwnUse &&
      (!isInstantiation || budget.takeOwnInstantiation(members))
    )
      return 'free';
    const isNamed = exported?.isNamed && !agenda.origin && !isInstantiation;
    return this.isBasic || isNamed || budget.fits(members) ? 'charged' : undefined;
  }

  /** Whether a package's member must do without further callbacks and variants. */
  get isFrugal(): boolean {
    return !this.isBasic && this.budget.isSpent && this.#isCharged(this.site);
  }

  #isCharged({ node }: Site): boolean {
    const { origin } = this.agenda;
    return origin ? !origin.isFree : this.isForeign(node);
  }

  /** Pays for the member at `site`, which has these types. */
  pay(site: Site, types: Type[]): void {
    if (!this.#isCharged(site)) return;
    this.budget.payForMember(this.api, types);
    if (this.isBasic) this.budget.checkBasics();
  }

  /** Whether a package's struct that is met now goes without a name in QML. */
  isSpare(exported: Export | undefined): boolean {
    return !exported?.isNamed && this.isForeign(this.site.node) && !this.budget.takeValueType();
  }

  /** A live reference in place of the type, here alone. */
  refer(type: ts.Type, reason: string): Type {
    if (!this.site.isType) this.referrals.push({ ...this.site, type, reason });
    return referenceTo('reference', [type]);
  }

  /** The same for a type that the first pass leaves to the second. */
  referLate(type: ts.Type, reason: string): Type {
    this.agenda.beyondBasics();
    return this.refer(type, reason);
  }

  /** The same wherever the type stands, so that what one member gives fits another. */
  referAlways(type: ts.Type, reason: string): Type {
    this.#referred.set(type, reason);
    return this.refer(type, reason);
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
    const node = symbol?.declarations?.[0];
    return node !== undefined && this.isPlatformNode(node);
  }

  isPlatformNode(node: ts.Node): boolean {
    const file = node.getSourceFile();
    return (
      this.program.isSourceFileDefaultLibrary(file) ||
      /\/node_modules\/(@types\/node|undici-types)\//.test(file.fileName)
    );
  }

  docOf(item: ts.Symbol | ts.Signature | undefined): string {
    return item ? documentationOf(this.checker, item) : '';
  }

  /** The text of a JSDoc tag, or undefined if the item lacks it. */
  tagOf(item: ts.Symbol | ts.Signature, name: string): string | undefined {
    const tag = item.getJsDocTags(this.checker).find((other) => other.name === name);
    return tag && ts.displayPartsToString(tag.text).trim();
  }

  isIgnored(item: ts.Symbol | ts.Signature): boolean {
    return this.tagOf(item, 'qtIgnore') !== undefined;
  }

  report(severity: Problem['severity'], node: ts.Node, message: string): void {
    this.problems.push({ severity, message, place: placeOfNode(node) });
  }

  /** Runs `map` for the member at `site`. */
  at<T>(site: Site, map: () => T): T {
    const outer = this.site;
    this.site = site;
    this.steps = 0;
    try {
      return map();
    } finally {
      this.site = outer;
    }
  }

  /** Maps one member, now or in the second pass, and gives it to `add`. */
  member<T extends Mapping>(
    site: Site,
    map: () => T,
    add: (mapped: T, isLate: true | undefined) => void,
  ): void {
    const { agenda } = this;
    const run = (): T => this.at(site, map);
    const finish = (mapped: T): void => {
      if (!site.isType) this.pay(site, typesIn(mapped));
      add(mapped, !agenda.isFirstPass || undefined);
    };
    if (!this.isForeign(site.node)) {
      const mapped = run();
      if (this.forQml && !site.isType && typesIn(mapped).some((type) => mentions(type, isWide)))
        this.report(
          'warning',
          site.node,
          `${site.label}: in QML, a bigint is exact only up to 2^53`,
        );
      return finish(mapped);
    }
    const referrals = this.referrals.length;
    const mapped = agenda.tryBasic(run);
    if (!(mapped instanceof Postponed)) return finish(mapped);
    this.referrals.length = referrals;
    agenda.later(() => finish(run()));
  }
}

export function referenceTo(kind: 'opaque' | 'reference', types: ts.Type[]): Type {
  const isCallable = (type: ts.Type): boolean =>
    type.getCallSignatures().length + type.getConstructSignatures().length > 0 ||
    (type.isIntersection() ? type.types.some(isCallable) : type.getSymbol()?.name === 'Function');
  return types.some(isCallable) ? { kind, callable: true } : { kind };
}

export function placeOfNode(node: ts.Node): Problem['place'] {
  const start = (ts.getNameOfDeclaration(node as ts.Declaration) ?? node).getStart();
  return placeOf(node.getSourceFile(), start);
}

/** What mapping a member gives. */
type Mapping = Type | ApiParameter[] | { signature: ApiSignature };

function typesIn(mapped: Mapping): Type[] {
  if (Array.isArray(mapped)) return mapped.map(({ type }) => type);
  if (!('signature' in mapped)) return [mapped];
  return [...typesIn(mapped.signature.parameters), mapped.signature.result];
}

function isWide(type: Type): boolean {
  return type.kind === 'bigint' || (type.kind === 'numbers' && type.name.startsWith('Big'));
}
