import { check } from '../bridge/message';
import { ArgumentsCodec } from '../codecs/arguments';
import type { Codec } from '../codecs/codec';
import { Compiler } from '../codecs/compile';
import type { HostCall } from '../wire';
import type { MethodDescription, TypeDescription } from './description';
import { askHost, type HostState } from './state';

/** Compiles the type, or throws why it cannot cross. */
export function codecOf({ type, problem }: TypeDescription, label: string): Codec {
  if (!type) throw new TypeError(`${label}: ${problem}`);
  return new Compiler(0, true).compile(JSON.parse(type));
}

/** The overloads of one method. moc makes one for each default argument, too. */
export class HostMethod {
  readonly #codecs = new Map<MethodDescription, Codec>();

  constructor(
    private readonly label: string,
    private readonly overloads: MethodDescription[],
  ) {}

  call(call: HostCall, { id }: HostState, given: unknown[]): unknown {
    const args = given.slice(0, given.findLastIndex((value) => value !== undefined) + 1);
    const fitting = (count: number): MethodDescription[] =>
      this.overloads.filter(({ parameters }) => parameters.length === count);
    // An undefined at the end asks for the default, if there is one.
    const candidates = [...new Set([...fitting(args.length), ...fitting(given.length)])];
    const overload = candidates.length === 1 ? candidates[0] : this.#choose(candidates, given);
    return askHost(call, id, overload.index, this.label, this.#codecOf(overload), given);
  }

  #choose(candidates: MethodDescription[], args: unknown[]): MethodDescription {
    const complaints: string[] = [];
    for (const overload of candidates) {
      try {
        check(this.#codecOf(overload), args, `\n  ${overload.signature}`);
        return overload;
      } catch (error) {
        complaints.push((error as Error).message);
      }
    }
    if (complaints.length > 0)
      throw new TypeError(`${this.label}: no overload takes these arguments${complaints.join('')}`);
    const signatures = this.overloads.map(({ signature }) => signature).join(' or ');
    throw new TypeError(`${this.label} expects ${signatures}, got ${args.length} argument(s)`);
  }

  #codecOf(overload: MethodDescription): Codec {
    let codec = this.#codecs.get(overload);
    if (!codec) {
      const list = overload.parameters.map((parameter) => ({
        name: parameter.name,
        codec: codecOf(parameter, this.label),
        optional: false,
      }));
      this.#codecs.set(overload, (codec = new ArgumentsCodec(list)));
    }
    return codec;
  }
}
