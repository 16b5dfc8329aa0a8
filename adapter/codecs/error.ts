import { inspect, types } from 'node:util';
import { peekTag, putText, putWord, takeText, takeWord } from '../bridge/memory';
import { Tag } from '../wire';
import type { Codec } from './codec';

const maxCauses = 16;

const standardErrors = new Map<string, ErrorConstructor>(
  [EvalError, RangeError, ReferenceError, SyntaxError, TypeError, URIError].map((type) => [
    type.name,
    type,
  ]),
);

/** A script may throw anything, including an object whose getters throw. */
function attempt<T>(read: () => T, fallback: T): T {
  try {
    return read();
  } catch {
    return fallback;
  }
}

function writeError(thrown: unknown, depth: number): void {
  const isError = attempt(
    () => types.isNativeError(thrown) || typeof (thrown as Error).message === 'string',
    false,
  );
  const field = (name: string): string =>
    isError ? attempt(() => String((thrown as Record<string, unknown>)[name] ?? ''), '') : '';
  const message = isError
    ? field('message')
    : attempt(() => (typeof thrown === 'string' ? thrown : inspect(thrown)), 'an unreadable value');
  const texts = [field('name') || 'Error', message, field('stack'), field('code')];
  const cause = isError ? attempt(() => (thrown as Error).cause, undefined) : undefined;

  putWord(Tag.Error, 0);
  for (const text of texts) putText(Tag.String, text);
  if (cause === undefined || depth === maxCauses) putWord(Tag.Undefined, 0);
  else writeError(cause, depth + 1);
}

export function readError(): Error {
  takeWord();
  const [name, message, stack, code] = [takeText(), takeText(), takeText(), takeText()];
  const options = peekTag() === Tag.Error ? { cause: readError() } : void takeWord();
  const error = new (standardErrors.get(name) ?? Error)(message, options);
  if (error.name !== name) error.name = name;
  if (stack) error.stack = stack;
  return code ? Object.assign(error, { code }) : error;
}

export const errorCodec: Codec = {
  name: 'Error',
  write: (thrown) => writeError(thrown, 0),
  read: readError,
};
