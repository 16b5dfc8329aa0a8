import { Failure } from './report';

/** Reads the output of `apt-cache depends` as one list of alternatives for each dependency. */
function parseDependencies(text: string): string[][] {
  const dependencies: string[][] = [];
  let continues = false;
  for (const line of text.split('\n')) {
    const dependency = /^ ([ |])(?:Pre)?Depends: (\S+)/.exec(line);
    if (dependency) {
      if (!continues) dependencies.push([]);
      continues = dependency[1] === '|';
    }
    // A virtual package stands in <brackets>, and its providers follow, indented further.
    const name = dependency?.[2] ?? /^ {4}(\S+)/.exec(line)?.[1];
    if (name && !name.startsWith('<')) dependencies.at(-1)?.push(name);
  }
  return dependencies;
}

function choose(alternatives: string[], installed: ReadonlySet<string>): string | undefined {
  // The JavaScript packages ask for a node program, which libnode does not need.
  if (alternatives.includes('nodejs')) return undefined;
  // Taken even if installed: headers, libuv and libnode's JavaScript must share one root.
  const own = alternatives.find((name) => /^(libnode|libuv|node-)/.test(name));
  if (own) return own;
  if (alternatives.some((name) => installed.has(name))) return undefined;
  return alternatives.find((name) => !name.endsWith('-dev'));
}

/**
 * The Debian packages that make a working libnode beside what is installed. Their names differ
 * by release, so they are derived from libnode-dev's dependencies.
 */
export function libnodePackages(
  depends: (packages: readonly string[]) => string,
  installed: ReadonlySet<string>,
): string[] {
  const packages = new Set(['libnode-dev']);
  for (let pending = [...packages]; pending.length > 0;) {
    const dependencies = parseDependencies(depends(pending));
    pending = [];
    for (const alternatives of dependencies) {
      const name = choose(alternatives, installed);
      if (name === undefined || packages.has(name)) continue;
      packages.add(name);
      pending.push(name);
    }
  }
  if (packages.size === 1) {
    throw new Failure("apt does not know libnode-dev. Check the network and apt's sources.");
  }
  return [...packages].sort();
}
