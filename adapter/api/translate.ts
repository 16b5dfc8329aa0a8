import { services } from './services';

/** The context of a text that names none. */
export const defaultContext = 'TypeScript';

/** What goes with a text. `context` and `disambiguation` must be literals to reach a catalogue. */
export interface TrOptions {
  /** The group in which Qt Linguist lists the text. The default is `TypeScript`. */
  context?: string;
  /** Tells equal texts of one context apart. */
  disambiguation?: string;
  /** Chooses the plural form, and replaces `%n`. */
  n?: number;
  /** Replace `%1` to `%99`, which a translation may put in another order. */
  args?: readonly (string | number | bigint)[];
}

const maxCount = 2 ** 31 - 1;

/**
 * Translates with the application's QTranslators. A getter that calls it notifies when the language
 * changes. In plain Node and in a Worker the text stays in its own language.
 */
export function tr(text: string, options: TrOptions = {}): string {
  const { context = defaultContext, disambiguation = '', n, args } = options;
  if (typeof text !== 'string')
    throw new TypeError(`tr: the text is a ${typeof text}, not a string`);
  // Qt would take a negative count for none, and leave `%n` in the text.
  if (n !== undefined && !(Number.isInteger(n) && n >= 0 && n <= maxCount))
    throw new RangeError(`tr: n must be an integer from 0 to ${maxCount}, and is ${n}`);
  const translated =
    services()?.translate(context, text, disambiguation, n ?? -1) ??
    (n === undefined ? text : text.replace(/%L?n/g, String(n)));
  if (!args) return translated;
  // In one pass, so that a `%2` inside an argument stays as it is.
  return translated.replace(/%([1-9]\d?)/g, (mark, place) => String(args[place - 1] ?? mark));
}
