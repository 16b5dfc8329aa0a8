import { Failure } from '../setup/report';
import { outputOf } from '../setup/run';

/** One of CTest's tests. */
export interface Suite {
  name: string;
  /** The CMake targets that it needs. */
  targets: string[];
}

interface Listing {
  tests: { name: string; properties?: { name: string; value: unknown }[] }[];
}

/** The suites of a configured build. `set_test_targets` in tests/CMakeLists.txt writes the labels. */
export function suitesIn(folder: string): Suite[] {
  const listing = outputOf(['ctest', '--test-dir', folder, '--show-only=json-v1']);
  return (JSON.parse(listing) as Listing).tests.map(({ name, properties }) => {
    const labels = (properties?.find((item) => item.name === 'LABELS')?.value ?? []) as string[];
    return { name, targets: labels.flatMap((label) => /^builds:(.+)/.exec(label)?.[1] ?? []) };
  });
}

/** The suites whose names contain any of the words. Each word must match one. */
export function matchingSuites(suites: Suite[], words: string[]): Suite[] {
  // A folder has a hyphen where its test's name may have an underscore.
  const plain = (text: string): string => text.toLowerCase().replaceAll('_', '-');
  const matches = ({ name }: Suite, word: string): boolean => plain(name).includes(plain(word));
  const unknown = words.find((word) => !suites.some((suite) => matches(suite, word)));
  if (unknown !== undefined) {
    const names = suites.map(({ name }) => name).sort();
    throw new Failure(`No suite has "${unknown}" in its name. The suites are ${names.join(', ')}.`);
  }
  return suites.filter((suite) => words.some((word) => matches(suite, word)));
}

export function targetsOf(suites: Suite[]): string[] {
  return [...new Set(suites.flatMap(({ targets }) => targets))];
}
