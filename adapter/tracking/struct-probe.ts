import { specialise } from '../bridge/specialise';
import { effort, type Probe } from './probe';

/**
 * Completes a class of probes, so that they watch these properties of a plain object. There may be
 * one for each of a million rows, so each keeps the values in itself.
 */
export function probingFields<Args extends unknown[], T extends Probe>(
  Base: abstract new (...args: Args) => T,
  names: string[],
): new (...args: Args) => T {
  const pairs = names.map((name, i) => [`this.value${i}`, `target[${JSON.stringify(name)}]`]);
  return specialise(
    { Base, effort },
    `class extends Base {
      ${names.map((_, i) => `value${i} = undefined;`).join(' ')}
      remember() {
        const { target } = this;
        ${pairs.map(([kept, field]) => `${kept} = ${field};`).join(' ')}
      }
      differs() {
        const { target } = this;
        effort.spent += ${2 * names.length};
        return ${pairs.map((pair) => `!Object.is(${pair})`).join(' || ') || false};
      }
      parts() {
        return [${pairs.map(([kept]) => kept)}];
      }
    }`,
  );
}
