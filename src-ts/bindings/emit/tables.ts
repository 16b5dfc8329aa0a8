import type {
  CallbackDescription,
  ModuleTypes,
  ParameterType,
} from '../../../adapter/bindings/description';
import type { BoundParameter, Callback, Crossing } from '../model/model';
import { flagsOf, type Line, line } from './lines';

/** Gives equal things one number. */
class Numbering<T> {
  readonly items: T[] = [];
  readonly #numbers = new Map<string, number>();

  of(key: string, make: () => T): number {
    if (!this.#numbers.has(key)) this.#numbers.set(key, this.items.push(make()) - 1);
    return this.#numbers.get(key)!;
  }
}

/** The types, signatures and callbacks of a module, which the rest refers to by number. */
export class Tables {
  readonly signatures: number[] = [];
  readonly callbacks = new Numbering<Callback>();
  readonly #types = new Numbering<{ row: Line; check: ParameterType }>();
  readonly #signatures = new Map<string, number>();

  constructor() {
    this.#types.of('void', () => ({
      row: line('    {bound::Kind::Void},'),
      check: { kind: 'any' },
    }));
  }

  /** `owner` keeps the type apart from others, if what is passed there replaces what was. */
  typeOf(crossing: Crossing | undefined, owner = ''): number {
    if (!crossing) return 0;
    const { kind, storage, flags, className, detail, callback } = crossing;
    const parts = crossing.parts?.map((part) => this.typeOf(part));
    const [first, second] = parts ? [this.#listOf(parts), parts.length] : [0, 0];
    const size = /^(Int|BigInt|Real)$/.test(kind) ? `sizeof(${storage})` : 0;
    const text = `    {bound::Kind::${kind}, ${size}, ${flagsOf('Type', flags)}, ${first}, ${second}, ${className ? `"${className}"` : 'nullptr'}, ${detail ?? 'nullptr'}},`;
    const check = (parts ? { ...crossing.check, of: parts } : crossing.check) as ParameterType;
    if (callback) this.callbackOf(callback);
    const key = text + JSON.stringify(check) + (flags.includes('Replaces') ? owner : '');
    return this.#types.of(key, () => ({ row: line(text, `type ${storage}`), check }));
  }

  signatureOf(result: Crossing | undefined, parameters: BoundParameter[], owner = ''): number {
    const numbers = [
      this.typeOf(result),
      parameters.length,
      ...parameters.map(({ crossing }) => this.typeOf(crossing, owner)),
    ];
    return this.#listOf(numbers);
  }

  /** Where `signatures` has these. */
  #listOf(numbers: number[]): number {
    const key = numbers.join();
    if (!this.#signatures.has(key))
      this.#signatures.set(key, this.signatures.push(...numbers) - numbers.length);
    return this.#signatures.get(key)!;
  }

  callbackOf(callback: Callback): number {
    const { key, name, isProperty, result, parameters, declaredResult } = callback;
    const signature = this.signatureOf(result, parameters);
    return this.callbacks.of(
      [key, name, isProperty, declaredResult, signature].join(),
      () => callback,
    );
  }

  /** The two are to be asked for once all else has been written. */
  get typeRows(): Line[] {
    return this.#types.items.map(({ row }) => row);
  }

  describe(): ModuleTypes {
    const callbacks = this.callbacks.items.map(
      ({ name, isProperty, parameters, result }): CallbackDescription => {
        const outputs = parameters
          .filter(({ isOutput }) => isOutput)
          .map(({ crossing }) => crossing);
        return {
          name,
          isProperty: isProperty || undefined,
          count: parameters.filter(({ isInput }) => isInput).length,
          results: [...(result ? [result] : []), ...outputs].map((crossing) =>
            this.typeOf(crossing),
          ),
          hasResult: !!result || undefined,
        };
      },
    );
    return { types: this.#types.items.map(({ check }) => check), callbacks };
  }
}
