import { dirname, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { offerText } from '../worker/shared-texts';
import type { BundleHost } from '../wrappers/module';
import { compileCommonJs } from './commonjs';
import { type PackageHost, packageHost } from './package-host';
import type { Locator } from './package-search';

/** The part of a bundle's host that differs between the runtime and a Worker. */
export type ThreadHost = Omit<BundleHost, 'meta' | 'external'>;

interface BundleExports {
  (host: BundleHost & PackageHost): void;
  /** The packages that its code may load by a computed name, or have another package load. */
  packages?: Locator[];
  /** The bundles of the module's Workers, by the file names that its code gives them. */
  workers?: Record<string, string>;
}

/** Runs a bundle as if it were the file `filename`, under which a Worker can start it too. */
export function runBundle(filename: string, read: () => string, host: ThreadHost): void {
  const folder = dirname(filename);
  const run = compileCommonJs(read(), filename).exports as BundleExports;
  offerText(filename, read);
  for (const [name, code] of Object.entries(run.workers ?? {}))
    offerText(join(folder, name), () => code);
  run({
    ...host,
    meta: { url: pathToFileURL(filename).href, filename, dirname: folder },
    ...packageHost(filename, run.packages ?? []),
  });
}
