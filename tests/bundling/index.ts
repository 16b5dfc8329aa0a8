import { readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';

/** The part of the adapter's `LoadingModule` that is needed here. */
declare const loadingModule: {
  filename: string;
  makeHost(done: (code: { entry: Entry }) => void, fail: (error: unknown) => void): object;
  runBundle(filename: string, read: () => string, host: object): void;
};

interface Entry {
  check(): unknown;
}

/** Runs a bundle and its `check`. Gives, as JSON, the outcome and whether it loaded with no `await`. */
export async function check(bundle: string): Promise<string> {
  let isLoaded = false;
  const loading = new Promise<Entry>((resolve, reject) =>
    loadingModule.runBundle(
      join(dirname(loadingModule.filename), 'demo.qtnode.js'),
      () => readFileSync(bundle, 'utf8'),
      loadingModule.makeHost(({ entry }) => ((isLoaded = true), resolve(entry)), reject),
    ),
  );
  const loadsAtOnce = isLoaded;
  try {
    return JSON.stringify({ value: await (await loading).check(), loadsAtOnce });
  } catch (error) {
    return JSON.stringify({ error: (error as Error).stack, loadsAtOnce });
  }
}
