import { extname, resolve } from 'node:path';
import ts from 'typescript';
import { runtimeModule } from '../bundle/runtime-module';
import type { Sources } from '../model/sources';
import { parsingOptions } from './platform-docs';
import type { ProgramCache } from './program-cache';
import { UnbuiltOutputs } from './project-references';
import { type Config, configListing } from './tsconfig';

function leadingTo(resolvedFileName: string): ts.ResolvedModuleWithFailedLookupLocations {
  return { resolvedModule: { resolvedFileName, extension: extname(resolvedFileName) } };
}

function hasTypes(found: ts.ResolvedModuleFull | undefined): boolean {
  return found !== undefined && !/\.[cm]?jsx?$/.test(found.extension);
}

/** Makes the hosts for one project's programs. */
export class CompilerHosts {
  readonly redirects: Sources['redirects'] = new Map();
  /** A project may take several programs, and parsing is most of the time that one takes. */
  readonly #parsed = new Map<string, ts.SourceFile | undefined>();
  readonly #unbuilt: UnbuiltOutputs;

  /** `own` is the one of `configs` that the entry belongs to. */
  constructor(
    private readonly configs: Config[],
    private readonly own: Config | undefined,
    private readonly kept?: ProgramCache,
  ) {
    this.#unbuilt = new UnbuiltOutputs(configs);
  }

  /** The referenced project that a file belongs to, unless it is one of the entry's. */
  projectOf(file: string): Config | undefined {
    return this.own?.members.has(resolve(file)) ? undefined : configListing(this.configs, file);
  }

  /** `looksPastExports` also finds the types that a package's `exports` hide. */
  create(options: ts.CompilerOptions, looksPastExports = false): ts.CompilerHost {
    // The checker gives each node its parent, which saves a walk here.
    const host = ts.createCompilerHost(options, false);
    const cache = ts.createModuleResolutionCache(process.cwd(), host.getCanonicalFileName, options);
    const { getSourceFile } = host;
    host.getSourceFile = (name, how, ...rest) => {
      const parse = (): ts.SourceFile | undefined =>
        getSourceFile(name, parsingOptions(name, how), ...rest);
      if (!this.#parsed.has(name))
        this.#parsed.set(name, this.kept ? this.kept.sourceFile(name, parse) : parse());
      return this.#parsed.get(name);
    };
    host.resolveModuleNameLiterals = (literals, from, _redirect, _options, file) =>
      literals.map((literal) => {
        const { text } = literal;
        if (text === 'qtnode') return leadingTo(runtimeModule);
        const mode = ts.getModeForUsageLocation(file, literal, options);
        const lookUp = (
          changes: ts.CompilerOptions,
          files: ts.ModuleResolutionHost = host,
        ): ts.ResolvedModuleFull | undefined =>
          ts.resolveModuleName(
            text,
            from,
            { ...options, ...changes },
            files,
            undefined,
            undefined,
            mode,
          ).resolvedModule;

        const { paths, pathsBasePath, baseUrl } = this.projectOf(from)?.options ?? {};
        const aliases = paths || baseUrl ? { paths, pathsBasePath, baseUrl } : undefined;
        const aliased = aliases && lookUp(aliases);
        if (aliased && !aliased.isExternalLibraryImport && !aliased.extension.startsWith('.d.'))
          return this.#redirect(from, text, aliased.resolvedFileName);

        const usual = ts.resolveModuleName(text, from, options, host, cache, undefined, mode);
        if (hasTypes(usual.resolvedModule) || text.startsWith('node:')) return usual;
        const source =
          !usual.resolvedModule &&
          this.#unbuilt.sourceOf((files) => lookUp({ ...aliases }, files)?.resolvedFileName);
        if (source) return this.#redirect(from, text, source);
        const hidden = looksPastExports ? lookUp({ resolvePackageJsonExports: false }) : undefined;
        return hasTypes(hidden) ? { resolvedModule: hidden } : usual;
      });
    return host;
  }

  #redirect(
    from: string,
    name: string,
    source: string,
  ): ts.ResolvedModuleWithFailedLookupLocations {
    const known = this.redirects.get(resolve(from)) ?? new Map<string, string>();
    this.redirects.set(resolve(from), known.set(name, resolve(source)));
    return leadingTo(source);
  }
}
