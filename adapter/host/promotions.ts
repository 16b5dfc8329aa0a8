import { Mismatch } from '../codecs/mismatch';

type WidgetClass = new (parent: unknown) => unknown;
type Load = (names: string[], make: (name: string, parent: unknown) => unknown) => unknown;

/** Calls the form loader, which makes each promoted widget as the one of `classes` with its name. */
export function withPromotions(classes: unknown, load: Load): unknown {
  if (typeof classes !== 'object' || classes === null || Array.isArray(classes))
    throw Mismatch.wrongType('classes by their names', classes).toError('loadUi: argument 3');
  const table = new Map(Object.entries(classes as Record<string, WidgetClass>));
  for (const [name, value] of table)
    if (typeof value !== 'function')
      throw Mismatch.wrongType('a class', value).toError(`loadUi: ${name}`);

  // Until the form has them, nothing else holds those whose constructor gave them no parent.
  const made: unknown[] = [];
  let thrown: { cause: unknown } | undefined;
  function make(name: string, parent: unknown): unknown {
    try {
      made.push(new (table.get(name)!)(parent));
      return made.at(-1);
    } catch (cause) {
      thrown = { cause };
      throw cause;
    }
  }
  // An error about a function's result starts with its name.
  Object.defineProperty(make, 'name', { value: 'its constructor' });
  try {
    return load([...table.keys()], make);
  } catch (error) {
    // The loader's error names the widget, and the constructor's has the line.
    throw thrown ? Object.assign(error as Error, thrown) : error;
  }
}
