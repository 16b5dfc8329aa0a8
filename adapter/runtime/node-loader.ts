/**
 * Lets the linker use what Node's own loader loads: JavaScript on disk, packages and built-ins.
 *
 * Only a link to the very module that Node has gives live bindings, and runs it in its turn. Node
 * offers none. But both its loader and `node:vm` keep a module in an internal `ModuleWrap`, so the
 * loader's can be put in the place of a vm module's.
 *
 * @module
 */
import type vm from 'node:vm';
import { importFromBase } from './base-module';
import { attributeKeyword, type Attributes } from './import-attributes';
import { synthesise } from './vm-modules';

interface ModuleWrap {
  url: string;
  link(...args: unknown[]): unknown;
}

type Resolve = (specifier: string, parentUrl: string) => string;

const dataUrl = (source: string): string => `data:text/javascript,${encodeURIComponent(source)}`;

let resolver: Promise<Resolve> | undefined;

/** `import.meta.resolve`, which takes a parent under `--experimental-import-meta-resolve`. */
export function nodeResolver(): Promise<Resolve> {
  return (resolver ??= importFromBase(dataUrl('export default import.meta.resolve')).then(
    (module) => module.default as Resolve,
  ));
}

/** For each probe that is loading, by its URL: its imports, among other values. */
const probes = new Map<string, unknown[]>();
let probeCount = 0;
let wrapKey: symbol | undefined;

const slotsOf = (module: vm.Module): Record<symbol, ModuleWrap | undefined> => module as never;

/** Returns the key under which a vm module has its wrap. */
function watchLinks(): symbol | undefined {
  const sample = slotsOf(synthesise({}));
  const key = Object.getOwnPropertySymbols(sample).find((symbol) => sample[symbol]?.link);
  if (!key) return undefined;
  const prototype = Object.getPrototypeOf(sample[key]) as ModuleWrap;
  const { link } = prototype;
  prototype.link = function (...args) {
    const result = link.apply(this, args);
    // Node 18 and 20 return promises of the wraps, and later versions pass the wraps in.
    probes.get(this.url)?.push(...[...args, result].flat());
    return result;
  };
  return key;
}

/** Has Node load and link a module, but not run it. */
async function wrapFor(url: string, attributes: Attributes): Promise<ModuleWrap | undefined> {
  const clause = Object.keys(attributes).length
    ? `${attributeKeyword()} ${JSON.stringify(attributes)}`
    : '';
  // The first import ends the probe before the second can run.
  const imports = `import "${dataUrl('throw 0')}"; import ${JSON.stringify(url)} ${clause}`;
  const probe = dataUrl(`${imports} // ${probeCount++}`);
  const seen: unknown[] = [];
  probes.set(probe, seen);
  const ending = await importFromBase(probe).catch((thrown: unknown) => thrown);
  probes.delete(probe);
  if (ending !== 0) return undefined;
  const values = (await Promise.all(seen)) as (ModuleWrap | undefined)[];
  return values.filter((value) => typeof value === 'object' && value.url)[1];
}

/** Node's module at `url`, for a vm module to link to. Undefined if it does not load. */
export async function borrowModule(
  url: string,
  attributes: Attributes,
): Promise<vm.Module | undefined> {
  wrapKey ??= watchLinks();
  const wrap = wrapKey && (await wrapFor(url, attributes));
  if (!wrap) return undefined;
  const module = synthesise({});
  slotsOf(module)[wrapKey!] = wrap;
  return module;
}
