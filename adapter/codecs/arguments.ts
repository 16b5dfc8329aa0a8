import { putWord, takeWord } from '../bridge/memory';
import { Tag } from '../wire';
import type { Codec } from './codec';
import { Cost, trial } from './fit';
import { Mismatch } from './mismatch';
import { unexpected } from './read-any';

export interface Argument {
  codec: Codec;
  name?: string;
  /** Whether a caller may leave it out. */
  optional: boolean;
}

/** An argument list, which crosses as a List. */
export class ArgumentsCodec implements Codec {
  readonly name: string;

  /** With `rest`, the last argument is a list whose items have that codec. */
  constructor(
    private readonly list: Argument[],
    private readonly rest?: Codec,
  ) {
    this.name = list.map(({ codec, name }) => (name ? `${name}: ` : '') + codec.name).join(', ');
  }

  /** The arguments, if a call must have exactly those. */
  required(): readonly Argument[] | undefined {
    return this.rest || this.list.some(({ optional }) => optional) ? undefined : this.list;
  }

  write(values: unknown): void {
    const { list, rest } = this;
    const args = values as unknown[];
    putWord(Tag.List, list.length);
    let i = 0;
    try {
      for (; i < list.length; i++)
        list[i].codec.write(rest && i === list.length - 1 ? args.slice(i) : args[i]);
    } catch (error) {
      throw error instanceof Mismatch ? error.inArgument(i, list[i].name) : error;
    }
  }

  /** C++ sends rest arguments as one list. QML sends them `flat`, like the others. */
  read(flat = false): unknown[] {
    const { list, rest } = this;
    const fixed = rest ? list.length - 1 : list.length;
    const count = takeWord();
    let args: unknown[] = [];
    let i = 0;
    try {
      for (; i < count; i++) {
        if (trial.isOn && (i < fixed ? list[i].codec : rest)?.isNext?.() === false)
          trial.cost += Cost.Conversion;
        if (i < fixed) args.push(list[i].codec.read());
        else if (!rest) unexpected('no further argument');
        else if (flat) args.push(rest.read());
        else args = args.concat(list[i].codec.read());
      }
      for (; i < fixed; i++)
        if (!list[i].optional) throw Mismatch.wrongType(list[i].codec.name, undefined);
    } catch (error) {
      throw error instanceof Mismatch ? error.inArgument(i, list[Math.min(i, fixed)]?.name) : error;
    }
    // Libraries count `arguments`, so an omitted argument must not arrive as undefined.
    while (args.length > 0 && args.length <= fixed && list[args.length - 1].optional) {
      if (args[args.length - 1] !== undefined) break;
      args.pop();
    }
    return args;
  }
}
