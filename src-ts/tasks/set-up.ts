import { compileEntryPoint } from '../setup/entry-point';
import { ensureLibnode } from '../setup/libnode';
import type { Group } from '../setup/requirements';
import { ensureSystemPackages } from '../setup/system-packages';

/** Provides all that a build needs, and the further groups. Returns libnode's path. */
export function setUp(...groups: Group[]): string {
  ensureSystemPackages(['build', ...groups]);
  const libnode = ensureLibnode();
  compileEntryPoint();
  return libnode;
}
