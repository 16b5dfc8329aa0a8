import { requirements } from '../setup/requirements';

export interface Stack {
  /** Debian's name for the release. */
  readonly suite: string;
  /** What the root gets beforehand. The project's set-up must provide the rest. */
  readonly packages: readonly string[];
  /** Whether Debian's own Node is too old to run the tools. */
  readonly needsNewerNode?: boolean;
}

const node = ['nodejs', 'libnode-dev'];
const { build, bindings, sqlite, test } = requirements;

export const stacks: readonly Stack[] = [
  // With no libnode installed, so this one also covers the unpacked copy.
  { suite: 'bookworm', packages: [], needsNewerNode: true },
  { suite: 'trixie', packages: node },
  // The set-up installs nothing on a release whose package names may still change.
  {
    suite: 'testing',
    packages: [
      ...node,
      ...[build, bindings, sqlite, test].flat().flatMap(({ packages }) => packages),
    ],
  },
];
