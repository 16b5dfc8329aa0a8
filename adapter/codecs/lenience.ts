/**
 * Qt converts text for a property of another type, and QSettings relies on that, since an INI file
 * knows only text. Codecs ask here before they refuse a value.
 *
 * @module
 */
let isOn = false;

export function leniently<T>(read: () => T): T {
  const outer = isOn;
  isOn = true;
  try {
    return read();
  } finally {
    isOn = outer;
  }
}

export function isLenient(): boolean {
  return isOn;
}

/** What `parse` makes of a text while that is allowed. Otherwise, or if it fails, the value. */
export function orParsed(value: unknown, parse: (text: string) => unknown): unknown {
  return isOn && typeof value === 'string' ? (parse(value) ?? value) : value;
}

const notFinite = new Map([
  ['inf', Infinity],
  ['-inf', -Infinity],
  ['nan', NaN],
]);

export function parseNumber(text: string): number | undefined {
  return /^[-+]?(\d+\.?\d*|\.\d+)(e[-+]?\d+)?$/i.test(text) ? Number(text) : notFinite.get(text);
}
