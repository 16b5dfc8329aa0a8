/**
 * Decides which packages a bundle leaves out. Only bundling shows what they need, so the plan is
 * revised after each attempt, until it stands.
 *
 * A package that needs its own files is left to Node. Where that would cost a top-level `await` for
 * no gain, or Node could not load it, it stays in the bundle and is told where its files are.
 *
 * @module
 */
import { dirname, resolve } from 'node:path';
import type { Message } from 'esbuild';
import type { Problem } from '../model/problem';
import type { Sources } from '../model/sources';
import { placeOfImport } from './bundler-problems';
import type { Exclusions, LeftOut, Needed } from './externals';
import { PackageOwners, requiredFiles } from './input-graph';
import { findLocationUses, type LocationUse, type Need, startsWorker } from './location-uses';
import { findNamedPackages } from './named-packages';
import { canNodeLoad, commonJsTwin, isEsModuleFile, type Import, type Input } from './node-loading';
import {
  dependencyNames,
  type InstalledPackage,
  installedPackage,
  isInPackage,
  packageNameOf,
} from './npm-package';
import type { ParsedOutput } from './parsed-output';
import { isRuntimeFile } from './runtime-module';

/** What one attempt has made. */
export interface Survey extends LeftOut {
  inputs: Map<string, Input>;
  output(): ParsedOutput;
}

const isInstalled = (needed: Needed): needed is InstalledPackage => needed.folder !== undefined;

function installedDependencies({ manifest, folder }: InstalledPackage): InstalledPackage[] {
  return dependencyNames(manifest).flatMap((name) => installedPackage(name, folder) ?? []);
}

export class PackagePlan implements Exclusions {
  readonly folders = new Set<string>();
  readonly sharedWithEsModules = new Set<string>();
  /** What must be installed at run time, apart from the declared dependencies of these. */
  needed: Needed[] = [];
  /** Those of them that the project's own code may load by a computed name. */
  named: Needed[] = [];
  problems: Problem[] = [];
  readonly #owners: PackageOwners;
  /** What packages import without declaring it, by the importer's real folder. */
  readonly #undeclared = new Map<string, Set<InstalledPackage>>();
  /** Whether any code has been seen that may load a package by a name that it is given. */
  #loadsByName = false;
  /** The files that `require` leads to. */
  #required = new Set<string>();
  /** Whether esbuild has refused an `await` in one of those, before they could be known. */
  #cannotAwait = false;

  constructor(
    readonly listed: readonly string[],
    private readonly sources: Sources,
  ) {
    this.#owners = new PackageOwners(sources.entry);
  }

  mayAwait(importer: string): boolean {
    return !this.#cannotAwait && !this.#required.has(importer);
  }

  /** The package whose installed folder a use refers to. */
  packageFor(use: LocationUse): InstalledPackage | undefined {
    const isMoved = !use.need || (!isInPackage(use.input) && startsWorker(use));
    return isMoved ? undefined : this.#owners.of(use.input);
  }

  /** Leaves out the packages that hold what esbuild cannot bundle. Tells whether there were any. */
  reviseAfterErrors(errors: Message[]): boolean {
    if (!this.#cannotAwait && errors.some(({ text }) => text.endsWith('a top-level await'))) {
      this.#cannotAwait = true;
      this.folders.clear();
      return true;
    }
    const before = this.folders.size;
    for (const { text, location } of errors) {
      const file = resolve(dirname(this.sources.entry), location?.file ?? '');
      const owner = /\.[cm]?js$/.test(file) && this.#owners.of(file);
      if (!owner) continue;
      const missing = /^Could not resolve "(.*)"$/.exec(text)?.[1];
      // Drivers and plugins are loaded on demand, and need not be installed. A dependency must be.
      const isOptional =
        missing !== undefined &&
        /\b(require|import)\s*\(/.test(location!.lineText) &&
        !owner.manifest.dependencies?.[packageNameOf(missing)];
      const loadsFiles =
        text.startsWith('No loader is configured') && /\brequire\s*\(/.test(location!.lineText);
      if (isOptional || loadsFiles) this.folders.add(owner.folder);
      this.#loadsByName = true;
    }
    return this.folders.size > before;
  }

  /** Tells whether the plan has changed, so that the bundle must be made again. */
  revise(survey: Survey): boolean {
    const size = (): number => this.folders.size + this.sharedWithEsModules.size;
    const before = size();
    const { inputs } = survey;
    this.#owners.findLinked(inputs);
    this.#required = new Set([...this.#required, ...requiredFiles(inputs)]);
    const entries = this.#importsIntoPackages(inputs);
    const leaveOut = (item: InstalledPackage): boolean => {
      const canGo = this.#canLeaveOut(item, entries.get(item.folder) ?? [], inputs);
      if (canGo) this.folders.add(item.folder);
      return canGo;
    };

    const staying: InstalledPackage[] = [];
    const loaded = survey.leftOut.filter(isInstalled);
    for (const [item, needs] of this.#needsOfPackages(survey)) {
      this.#loadsByName = true;
      const isEsModule = entries.get(item.folder)?.some((e) => inputs.get(e.target)?.isEsModule);
      // Otherwise it loads none of its own code, of which there would be two copies.
      const shouldGo =
        needs.has('code') || (needs.has('files') && (!isEsModule || needs.has('names')));
      if (shouldGo && leaveOut(item)) loaded.push(item);
      else {
        staying.push(item);
        if (needs.has('code') || needs.has('names'))
          loaded.push(...this.#notImportedBy(item, entries));
      }
    }

    this.named = this.#namedPackages(survey);
    const outside = this.#withDependencies([...loaded, ...this.named.filter(isInstalled)]);
    // Each package has one copy, so what Node loads for one must not be in the bundle too.
    this.problems = [...outside.values()]
      .filter((item) => entries.has(item.folder) && !leaveOut(item))
      .map((item) => this.#runsTwice(item, entries.get(item.folder)!, inputs));
    const undeclared = [...outside.keys()].flatMap((at) => [...(this.#undeclared.get(at) ?? [])]);
    this.needed = [...this.named, ...survey.leftOut, ...staying, ...undeclared];
    return size() > before || survey.awaiting.some((file) => !this.mayAwait(file));
  }

  #runsTwice(item: InstalledPackage, entries: Import[], inputs: Map<string, Input>): Problem {
    const culprit = entries.find((edge) => !this.#canLeaveOut(item, [edge], inputs)) ?? entries[0];
    return {
      severity: 'warning',
      message:
        `the package ${item.name} may run twice, each time with its own state. A package outside the ` +
        'bundle depends on it, but Node cannot load it in the way that the bundle imports it',
      place: placeOfImport(culprit),
    };
  }

  /** The imports that lead into each package from outside it, by its real folder. */
  #importsIntoPackages(inputs: Map<string, Input>): Map<string, Import[]> {
    const entries = new Map<string, Import[]>();
    for (const [file, { imports }] of inputs) {
      const importer = this.#owners.of(file);
      for (const edge of imports) {
        const owner = this.#owners.of(edge.target);
        if (!owner || owner === importer) continue;
        entries.set(owner.folder, [...(entries.get(owner.folder) ?? []), edge]);
        if (!importer || dependencyNames(importer.manifest).includes(owner.name)) continue;
        const known = this.#undeclared.get(importer.folder) ?? new Set();
        this.#undeclared.set(importer.folder, known.add(owner));
      }
    }
    return entries;
  }

  #needsOfPackages({ output }: Survey): Map<InstalledPackage, Set<Need>> {
    const needs = new Map<InstalledPackage, Set<Need>>();
    for (const use of findLocationUses(output())) {
      const owner = this.packageFor(use);
      if (owner) needs.set(owner, (needs.get(owner) ?? new Set<Need>()).add(use.need!));
    }
    return needs;
  }

  #canLeaveOut(item: InstalledPackage, entries: Import[], inputs: Map<string, Input>): boolean {
    const isByName = ({ specifier, importer }: Import): boolean =>
      installedPackage(packageNameOf(specifier), dirname(importer))?.folder === item.folder;
    const isTracked = [...this.sources.files].some(
      ([file, { insertions }]) =>
        insertions.length > 0 && this.#owners.of(file)?.folder === item.folder,
    );
    const needsAwait = ({ specifier, importer, target, kind }: Import): boolean =>
      kind === 'import-statement' &&
      isEsModuleFile(target) &&
      !commonJsTwin(specifier, dirname(importer));
    if (entries.some((edge) => !this.mayAwait(edge.importer) && needsAwait(edge))) return false;
    return !isTracked && entries.every(isByName) && canNodeLoad(entries, inputs);
  }

  /** The dependencies that a bundled package can reach only through Node's loader. */
  #notImportedBy(item: InstalledPackage, entries: Map<string, Import[]>): InstalledPackage[] {
    const { peerDependencies = {}, optionalDependencies = {} } = item.manifest;
    const isImported = ({ folder }: InstalledPackage): boolean =>
      !!entries.get(folder)?.some(({ importer }) => this.#owners.of(importer) === item);
    // Any other is more likely to serve a part of the package that is not in use.
    const isOptional = ({ name }: InstalledPackage): boolean =>
      name in peerDependencies || name in optionalDependencies;
    return installedDependencies(item).filter((other) => isOptional(other) && !isImported(other));
  }

  #namedPackages({ inputs, output }: Survey): Needed[] {
    const from = dirname(this.sources.entry);
    const listed = this.listed
      .map(packageNameOf)
      .map((name) => installedPackage(name, from) ?? { name, from });
    const uses = findLocationUses(output()).filter(({ input }) => !isRuntimeFile(input));
    const spelt = uses.flatMap(({ packageName, input }) =>
      packageName && packageName !== 'qtnode' && inputs.has(input)
        ? (installedPackage(packageName, dirname(input)) ?? [])
        : [],
    );
    const mayBeNamed =
      listed.length > 0 ||
      this.#loadsByName ||
      uses.some(({ need }) => need === 'names' || need === 'code');
    const own = [...inputs.keys()].filter((file) => !isInPackage(file) && !isRuntimeFile(file));
    return [...listed, ...(mayBeNamed ? findNamedPackages(own) : []), ...spelt];
  }

  /** Also notes which of them an ES module depends on. */
  #withDependencies(roots: InstalledPackage[]): Map<string, InstalledPackage> {
    const all = new Map(roots.map((item) => [item.folder, item]));
    // The loop also reaches those that it adds.
    for (const item of all.values()) {
      const isEsModule = item.manifest.type === 'module' && !commonJsTwin(item.name, item.from);
      const undeclared = this.#undeclared.get(item.folder) ?? [];
      for (const other of [...installedDependencies(item), ...undeclared]) {
        if (!all.has(other.folder)) all.set(other.folder, other);
        if (isEsModule || this.sharedWithEsModules.has(item.folder))
          this.sharedWithEsModules.add(other.folder);
      }
    }
    return all;
  }
}
