import { sep } from 'node:path';
import { isInPackage } from './npm-package';

const escaped = (text: string): string => text.replace(/[$()*+.?[\\\]^{|}]/g, '\\$&');
const slash = escaped(sep);

/** Any name of a file or folder but `node_modules`. esbuild's patterns are Go's, with no lookahead. */
const otherName = [...'node_modules'].reduceRight(
  (rest, letter) => `(?:[^${letter}${slash}][^${slash}]*|${letter}${rest})?`,
  `[^${slash}]+`,
);

/**
 * Matches these paths, and all that are in no package. Each file that matches costs a round trip from
 * esbuild's process, and a package may have thousands.
 */
export function loadFilter(paths: string[]): RegExp {
  const patterns = [
    `${otherName}(?:${slash}${otherName})*`,
    ...paths.filter(isInPackage).map(escaped),
  ];
  return new RegExp(`^(?:${patterns.join('|')})$`);
}
