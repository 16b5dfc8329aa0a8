import { relative, sep } from 'node:path';
import type MagicString from 'magic-string';
import { locatorOf } from './externals';
import { findLocationUses } from './location-uses';
import type { PackagePlan } from './package-plan';
import type { ParsedOutput } from './parsed-output';
import { hostName } from './runtime-module';

/** What the code had before esbuild, and has again in the text of a function. */
const asWritten = { dirname: '__dirname', filename: '__filename', require: 'require' };

/** It also works where a function's text runs with no host. */
const importByName = `(typeof ${hostName} === "object" ? ${hostName}.import : (...a) => import(a[0], a[1]))`;

/** Points each bundled package at its installed files, and the user's code at the bundle's place. */
export function editLocations(output: ParsedOutput, text: MagicString, plan: PackagePlan): void {
  for (const use of findLocationUses(output)) {
    const { node, member, input, need } = use;
    if (!member) continue;
    const owner = plan.packageFor(use);
    const replace = (code: string): void => void text.update(node.getStart(), node.end, code);
    if (owner) {
      const file = `${owner.name}/${relative(owner.folder, input).replaceAll(sep, '/')}`;
      // Without the brackets, a `new` before it would call `placeOf`.
      replace(`(${hostName}.placeOf(...${JSON.stringify(locatorOf(file, owner))})).${member}`);
    } else if (member === 'import') {
      if (need && plan.named.length > 0) replace(importByName);
    } else if (member !== 'meta') replace(asWritten[member]);
  }
}
