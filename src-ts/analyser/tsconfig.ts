import { dirname, resolve } from 'node:path';
import ts from 'typescript';
import { isBindingsFile } from '../bindings-build/bound-modules';

/** One tsconfig.json, as it is written. */
export interface Config extends ts.ParsedCommandLine {
  path: string;
  /** It, and those that it extends. */
  configFiles: string[];
  members: Set<string>;
}

/** The compiler does not check the entries of `paths` when it reads them. */
export function isListOfStrings(value: unknown): boolean {
  return Array.isArray(value) && value.every((item) => typeof item === 'string');
}

function readConfig(path: string): Config {
  const source = ts.readJsonConfigFile(path, ts.sys.readFile);
  const config = ts.parseJsonSourceFileConfigFileContent(source, ts.sys, dirname(path), {}, path);
  const noInputs = [18002, 18003];
  return {
    ...config,
    path,
    // Those are for editors, and may be of another target or build. A module is given its own.
    fileNames: config.fileNames.filter((name) => !isBindingsFile(name)),
    errors: ts.getConfigFileParsingDiagnostics(config).filter((e) => !noInputs.includes(e.code)),
    configFiles: [path, ...(source.extendedSourceFiles ?? [])],
    members: new Set(config.fileNames.map((name) => resolve(name))),
  };
}

/** The tsconfig.json nearest to the entry, and then all that its references lead to. */
export function readConfigs(entry: string): Config[] {
  const nearest = ts.findConfigFile(dirname(entry), ts.sys.fileExists);
  const configs = new Map(nearest ? [[nearest, readConfig(nearest)]] : []);
  // The loop also reaches those that it adds.
  for (const { projectReferences = [] } of configs.values())
    for (const path of projectReferences.map(ts.resolveProjectReferencePath))
      if (!configs.has(path) && ts.sys.fileExists(path)) configs.set(path, readConfig(path));
  return [...configs.values()];
}

/** The first that lists the file. A solution-style tsconfig.json lists none itself. */
export function configListing(configs: Config[], file: string): Config | undefined {
  const path = resolve(file);
  return configs.find(({ members }) => members.has(path));
}
