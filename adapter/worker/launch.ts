import type { SharedTexts } from './shared-texts';

/** What the caller of `new Worker` asked to run. */
export type Entry =
  { kind: 'file'; path: string } | { kind: 'eval'; code: string } | { kind: 'data'; url: string };

/** What a parent tells the bootstrap. */
export interface Launch {
  entry: Entry;
  baseDirectory: string;
  texts: SharedTexts;
  /** Without the flags that the bootstrap needs. */
  execArgv: string[];
  /** `NODE_OPTIONS`, if it was held back from the Worker's environment. */
  nodeOptions: string | undefined;
}

/** A launch travels as environment data under this key, which leaves `workerData` to the caller. */
export const launchKey = 'qtnode.launch';
