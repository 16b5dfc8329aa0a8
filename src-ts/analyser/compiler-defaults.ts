/**
 * What a tsconfig.json leaves unsaid depends on the compiler that reads it, and TypeScript 6 changed
 * much of that.
 *
 * @module
 */
import { realpathSync } from 'node:fs';
import { dirname } from 'node:path';
import ts from 'typescript';
import { installedPackage, manifestsAbove } from '../bundle/npm-package';
import type { Config } from './tsconfig';

/** The major version of the project's own TypeScript, if it has one. */
function ownCompiler(folder: string): number | undefined {
  const declared = manifestsAbove(folder)
    .map((own) => own.devDependencies?.typescript ?? own.dependencies?.typescript)
    .find((range) => range !== undefined);
  const installed = installedPackage('typescript', folder);
  // npm puts qtnode's where the project's would be.
  const ours = realpathSync(dirname(require.resolve('typescript/package.json')));
  const isOwn = installed && (declared !== undefined || installed.folder !== ours);
  const version = isOwn ? installed.manifest.version : declared;
  return version === undefined ? undefined : Number(/\d+/.exec(version)?.[0] ?? 6);
}

function definedFieldsBefore6({
  target,
  module = ts.ModuleKind.None,
}: ts.CompilerOptions): boolean {
  if (target !== undefined) return target >= ts.ScriptTarget.ES2022;
  // These implied a recent target, and any other ES5.
  return module >= ts.ModuleKind.Node16 && module <= ts.ModuleKind.NodeNext;
}

/** The options that make qtnode's compiler read the file as the project's own does. */
export function intendedOptions({ path, options }: Config): ts.CompilerOptions {
  const version = ownCompiler(dirname(path));
  if (version !== undefined && version >= 6) return options;
  return {
    strict: false,
    types: ['*'],
    noUncheckedSideEffectImports: false,
    libReplacement: true,
    // With no other compiler, the code has only ever meant what it does to qtnode's.
    ...(version !== undefined && { useDefineForClassFields: definedFieldsBefore6(options) }),
    ...options,
    ignoreDeprecations: '6.0',
  };
}

/** The codes of errors that the project's own compiler would not report with these options. */
export function foreignErrors(options: ts.CompilerOptions): number[] {
  const { module, ignoreDeprecations } = options;
  const isCommonJs = module === ts.ModuleKind.CommonJS;
  return [
    // `module Name {}` for a namespace.
    ...(ignoreDeprecations === '6.0' ? [1540] : []),
    // A type in a decorated signature needs `import type` only in an ES module.
    ...(isCommonJs ? [1272] : []),
    // Both lost their effect in release 5.5.
    ...(options.suppressImplicitAnyIndexErrors ? [7015, 7017, 7052, 7053] : []),
    ...(options.suppressExcessPropertyErrors ? [2353, 2561] : []),
  ];
}

/** Whether the project's own compiler ignores the `exports` of packages. */
export function ignoresExports({ module, moduleResolution }: ts.CompilerOptions): boolean {
  return moduleResolution === undefined
    ? module === ts.ModuleKind.CommonJS
    : moduleResolution === ts.ModuleResolutionKind.Node10;
}
