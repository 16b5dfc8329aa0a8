/**
 * Compiles the requests that are made most often. Each reads its values, runs the user's code and
 * writes the answer, with the same checks as the general way.
 *
 * @module
 */
import { peekWord, takeWord } from '../bridge/memory';
import { pack, packScalar, packVoid } from '../bridge/message';
import { numbered, specialise } from '../bridge/specialise';
import { bitOf, Stamp } from '../tracking/stamp';
import { ArgumentsCodec } from './arguments';
import type { Codec } from './codec';
import { explain, Mismatch } from './mismatch';
import { voidCodec } from './scalars';

/** What begins an error about the values that come, and one about the result. */
export interface Labels {
  readonly label: string;
  readonly resultLabel: string;
}

/** Runs a request on `target`, and returns where its answer starts. */
export type CompiledCall = (target: object, labels: Labels) => number;

/** `body` leaves what to answer in the variable `result`. */
function compile(resultCodec: Codec, scope: object, body: string): CompiledCall {
  const answer = resultCodec === voidCodec ? packVoid : resultCodec.isScalar ? packScalar : pack;
  return specialise(
    { answer, explain, resultCodec, ...scope },
    `(target, labels) => { ${body} return answer(resultCodec, result, labels.resultLabel); }`,
  );
}

/**
 * Calls the target's method `name`, or with no name the target itself. `general` gets all that has
 * an optional, a missing or a surplus argument.
 */
export function compileCall(
  name: string | undefined,
  parameters: Codec,
  result: Codec,
  general: CompiledCall,
): CompiledCall {
  const list = parameters instanceof ArgumentsCodec && parameters.required();
  if (!list) return general;
  const codecs = numbered(
    'codec',
    list.map(({ codec }) => codec),
  );
  const place = (error: unknown, i: number): unknown =>
    error instanceof Mismatch ? error.inArgument(i, list[i].name) : error;
  const args = list.map((_, i) => `, arg${i}`).join('');
  return compile(
    result,
    { ...codecs, general, peekWord, place, takeWord },
    `const method = target${name === undefined ? '' : `[${JSON.stringify(name)}]`};
     if (peekWord() !== ${list.length} || typeof method !== 'function')
       return general(target, labels);
     takeWord();
     let index = 0${args};
     try {
       ${list.map((_, i) => `index = ${i}; arg${i} = codec${i}.read();`).join(' ')}
     } catch (error) {
       throw explain(place(error, index), labels.label);
     }
     const result = method.call(${name === undefined ? 'undefined' : 'target'}${args});`,
  );
}

export function compileRead(name: string, codec: Codec): CompiledCall {
  return compile(codec, {}, `const result = target[${JSON.stringify(name)}];`);
}

export function compileWrite(name: string, codec: Codec): CompiledCall {
  return compile(
    voidCodec,
    { codec, written: Stamp.written },
    `let value, result;
     try {
       value = codec.read();
     } catch (error) {
       throw explain(error, labels.label);
     }
     target[${JSON.stringify(name)}] = value;
     written(target, ${bitOf(name)});`,
  );
}
