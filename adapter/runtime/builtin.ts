import type * as Fs from 'node:fs';
import type * as Stream from 'node:stream';
import type * as StringDecoder from 'node:string_decoder';
import type * as TraceEvents from 'node:trace_events';
import type * as Util from 'node:util';

interface Builtins {
  'node:fs': typeof Fs;
  'node:stream': typeof Stream;
  'node:string_decoder': typeof StringDecoder;
  'node:trace_events': typeof TraceEvents;
  'node:util': typeof Util;
}

/** Loads a built-in module when it is needed. An import would make every start pay for it. */
export function builtin<Name extends keyof Builtins>(name: Name): Builtins[Name] {
  // eslint-disable-next-line @typescript-eslint/no-require-imports
  return require(name) as Builtins[Name];
}
