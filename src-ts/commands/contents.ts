import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Needed } from '../bundle/externals';
import { writeIfChanged } from './output';

/** What a deployment must know of a bundle. */
export interface Contents {
  /** The files that went into it. */
  inputs: string[];
  /** The packages that it loads at run time, each with a folder from which Node finds it. */
  leftOut: Record<string, string>;
  /** Further versions of those, which bundled packages use. */
  otherVersions?: [name: string, from: string][];
}

/** Of each name, the first package is the one that scripts will get too. */
export function describeContents(inputs: string[], needed: Needed[]): Contents {
  const first = new Map<string, Needed>();
  const others = new Map<string, [string, string]>();
  for (const item of needed) {
    const { folder } = first.get(item.name) ?? {};
    if (!folder) first.set(item.name, item);
    else if (item.folder && item.folder !== folder) others.set(item.folder, [item.name, item.from]);
  }
  const leftOut = Object.fromEntries([...first].map(([name, { from }]) => [name, from]));
  return { inputs, leftOut, otherVersions: [...others.values()] };
}

const fileIn = (folder: string): string => join(folder, 'contents.json');

export function writeContents(folder: string, contents: Contents): void {
  writeIfChanged(fileIn(folder), JSON.stringify(contents));
}

export function readContents(folder: string): Contents {
  return JSON.parse(readFileSync(fileIn(folder), 'utf8')) as Contents;
}
