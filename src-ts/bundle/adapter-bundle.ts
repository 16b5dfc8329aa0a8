import { dirname, join, resolve } from 'node:path';
import { buildSync, type Format } from 'esbuild';
import { runtimeModule } from './runtime-module';

interface Script {
  code: string;
  dependencies: string[];
}

function bundleScript(entry: string, format: Format, banner: string, footer: string): Script {
  const folder = dirname(runtimeModule);
  const { outputFiles, metafile } = buildSync({
    entryPoints: [join(folder, entry)],
    absWorkingDir: folder,
    write: false,
    bundle: true,
    platform: 'node',
    target: 'node18',
    format,
    metafile: true,
    tsconfigRaw: {},
    // The adapter's `eval` names only a private field, which esbuild leaves as it is.
    logOverride: { 'direct-eval': 'silent' },
    banner: { js: `'use strict'; ${banner}` },
    footer: { js: footer },
  });
  const dependencies = Object.keys(metafile.inputs).map((name) => resolve(folder, name));
  return { code: outputFiles[0].text, dependencies };
}

/** The script that the embedded Node starts with. */
export function bundleAdapter(): Script {
  // The `require` that Node gives an embedder does not know the `node:` prefix. The usual one would
  // read every lazy export of each module, and so load forty more.
  const banner = "require = ((load) => (id) => load(id.replace('node:', '')))(require);";
  // Node compiles it as a function. V8 would parse a further one around it twice.
  const script = bundleScript('main.ts', 'cjs', banner, '//# sourceURL=qtnode:adapter');
  // esbuild makes each top-level constant a `var`, which V8 must load and check at every use.
  const hot = /^var (?=(ints|doubles|units|handlers|attachments|tracking) = )/gm;
  return { ...script, code: script.code.replace(hot, 'const ') };
}

/** The script that each Worker starts with. */
export function bundleWorkerBootstrap(): Script {
  // It may delete the global `require`, and with `--input-type=module` there is none.
  const modules = "process.getBuiltinModule?.('module') ?? globalThis.require('module')";
  const banner = `{ const require = (${modules}).createRequire(process.execPath);`;
  return bundleScript('worker/main.ts', 'iife', banner, '}\n//# sourceURL=qtnode:worker');
}

/** The module loader of a program that is built for hot reload. It runs as a CommonJS file. */
export function bundleHotLoader(): Script {
  return bundleScript('hot/main.ts', 'cjs', '', '//# sourceURL=qtnode:hot-reload');
}

/** What strips the types from scripts at run time. It is kept apart, so that no start pays for it. */
export function bundleSucrase(): Script {
  const contents = `
    export { transform } from 'sucrase';
    export { parse } from 'sucrase/dist/parser';
    export { isDeclaration } from 'sucrase/dist/parser/tokenizer';
    export { TokenType } from 'sucrase/dist/parser/tokenizer/types';`;
  const { outputFiles, metafile } = buildSync({
    stdin: { contents, resolveDir: __dirname },
    write: false,
    bundle: true,
    minify: true,
    metafile: true,
    platform: 'node',
    target: 'node18',
  });
  const inputs = Object.keys(metafile.inputs).filter((name) => name !== '<stdin>');
  return { code: outputFiles[0].text, dependencies: inputs.map((name) => resolve(name)) };
}
