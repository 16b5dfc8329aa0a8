import { createHash } from 'node:crypto';
import { relative } from 'node:path';
import type MagicString from 'magic-string';
import { findWorkerUrls } from '../analyser/worker-urls';
import type { Problem } from '../model/problem';

/** Collects the entries of a module's Workers from its files, as the bundler reads those. */
export class WorkerEntries {
  /** Each entry's path, and the file name that its bundle goes by at run time. */
  readonly names = new Map<string, string>();
  readonly problems: Problem[] = [];

  constructor(
    private readonly moduleName: string,
    private readonly folder: string,
  ) {}

  /**
   * Points the file's URLs at the bundles. As written they could not be told apart, since all of a
   * module's files share one `import.meta`.
   */
  redirect(path: string, text: MagicString): void {
    for (const { start, end, place, name, file } of findWorkerUrls(path, text.original))
      if (file) text.update(start, end, JSON.stringify(`./${this.#nameFor(file)}`));
      else
        this.problems.push({
          severity: 'error',
          message: `cannot find '${name}', to bundle it for a Worker`,
          place,
        });
  }

  #nameFor(file: string): string {
    // Not a count, since files are read in no fixed order.
    const hash = createHash('sha256').update(relative(this.folder, file)).digest('hex');
    const name = `${this.moduleName}.qtnode.${hash.slice(0, 12)}.js`;
    this.names.set(file, name);
    return name;
  }
}
