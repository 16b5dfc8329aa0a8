import type { Group } from '../setup/requirements';
import { setUp as setUpAnyProject } from '../setup/set-up';

/** Provides what qtnode's own build needs, whose tests and examples have bindings. Returns libnode's path. */
export function setUp(...groups: Group[]): string {
  return setUpAnyProject('bindings', 'sqlite', ...groups);
}
