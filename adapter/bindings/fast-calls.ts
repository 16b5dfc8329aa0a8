/**
 * Compiles a function for a member that is used often. It knows the calls that have been seen, by the
 * types of their arguments, and leaves all others to the general code.
 *
 * @module
 */
import { crossing, doubles, ints, putText, top } from '../bridge/memory';
import { native } from '../bridge/native';
import { numbered, specialise } from '../bridge/specialise';
import type { AnyFunction } from '../codecs/functions';
import { Layout, Tag } from '../wire';
import type { BoundClass } from './bound-class';
import { readAnswer, updateMirror } from './calls';
import type { BoundOverload } from './overloads';
import type { Parameter } from './parameter';
import { type BoundState, ownStateOf, stateKey } from './state';

/** A call that has been seen, and any that is sure to choose the same overload. */
export interface Shape {
  overload: BoundOverload;
  /** For each argument, a test of it, or the class that it has. */
  tests: (string | BoundClass)[];
  /** How many words the object and each argument have as light values. */
  selfWords: number;
  words: number[];
  /** The same for equal shapes. */
  key: string;
}

const wordsOf = (state: BoundState | undefined): number => (state?.halfWords?.length ?? 0) / 2;

function testFor(
  type: Parameter,
  value: unknown,
  name: string,
  rivals: Parameter[],
): string | BoundClass | undefined {
  if (type.form === 'object') {
    const own = ownStateOf(value)?.type;
    return own && type.cost(value, 0) < 1 ? own : undefined;
  }
  if (!type.test || typeof value === 'bigint') return undefined;
  if (rivals.length === 0) return type.test(name);
  // A value class may be made from an enum.
  const mayDiffer = (rival: Parameter): boolean =>
    (!!rival.isChoosy && rival.form === 'int') ||
    (rival.name !== type.name && typeof value === 'string');
  if (typeof value !== 'boolean' && [type, ...rivals].some(mayDiffer)) return undefined;
  if (type.form !== 'double' || !rivals.some(({ form }) => form === 'int')) return type.test(name);
  return `${type.test(name)} && ${Number.isInteger(value) ? `(${name} | 0) === ${name}` : `!Number.isInteger(${name})`}`;
}

export function shapeOf(
  overload: BoundOverload,
  all: BoundOverload[],
  self: BoundState | undefined,
  args: unknown[],
): Shape | undefined {
  if (overload.description.gives || overload.countOf(args) !== args.length) return undefined;
  const rivals = all.filter(
    (other) =>
      other !== overload &&
      other.countOf(args) >= 0 &&
      // One that an object rules out is no rival, whatever the other arguments are.
      args.every((value, i) => !ownStateOf(value) || other.types[i].cost(value, 2) !== Infinity),
  );
  const tests = args.map((value, i) =>
    testFor(
      overload.types[i],
      value,
      `a${i}`,
      rivals.map(({ types }) => types[i]),
    ),
  );
  if (!tests.every((test) => test !== undefined)) return undefined;
  const [selfWords, ...words] = [self, ...args.map(ownStateOf)].map(wordsOf);
  const names = tests.map((test) => (typeof test === 'string' ? test : test.id));
  return {
    overload,
    tests,
    selfWords,
    words,
    key: [all.indexOf(overload), selfWords, words, names].join(),
  };
}

const eachHalf = (words: number, step: (i: number) => string): string =>
  Array.from({ length: words * 2 }, (_, i) => step(i)).join(' ');

const writingLight = (state: string, words: number): string =>
  words
    ? `${eachHalf(words, (i) => `ints[at * 2 + ${i}] = ${state}.halfWords[${i}];`)} at += ${words};`
    : '';

const hasWords = (state: string, words: number): string =>
  words ? `${state}.slot === ${-words}` : `${state}.slot >= 0`;

function writing({ form }: Parameter, i: number, words: number): string {
  const word = (a: unknown, b: unknown): string =>
    `ints[at * 2] = ${a}; ints[at * 2 + 1] = ${b}; at++;`;
  if (form === 'int') return word(Tag.Int, `a${i}`);
  if (form === 'boolean') return word(Tag.Boolean, `a${i} ? 1 : 0`);
  if (form === 'double') return `${word(Tag.Double, 0)} doubles[at++] = a${i};`;
  if (form === 'object')
    return word(Tag.Bound, `s${i}.slot`) + word(`s${i}.serial`, 0) + writingLight(`s${i}`, words);
  return `ints[${top}] = at; putText(${Tag.String}, a${i}); at = ints[${top}];`;
}

function branch(
  { overload, tests, selfWords, words }: Shape,
  isStatic: boolean,
  classes: BoundClass[],
): string {
  const conditions = tests.map((test, i) => {
    if (typeof test === 'string')
      return test.includes("'string'") ? `${test} && a${i}.length < 1024` : test;
    return `(s${i} = a${i}?.[key]) !== undefined && s${i}.type === type${classes.push(test) - 1} && s${i}.isReady && ${hasWords(`s${i}`, words[i])}`;
  });
  if (!isStatic) conditions.push(hasWords('self', selfWords));
  return `if (${[`arguments.length === ${tests.length}`, ...conditions].join(' && ')}) {
    ${overload.description.isQuiet ? '' : 'updateMirror();'}
    const start = ints[${top}];
    let at = start + 3;
    ints[start * 2 + 2] = ${overload.owner.id};
    ints[start * 2 + 3] = ${overload.selector(tests.length)};
    ints[start * 2 + 4] = ${isStatic ? 0 : 'self.slot'};
    ints[start * 2 + 5] = ${isStatic ? 0 : 'self.serial'};
    ${writingLight('self', selfWords)}
    ${tests.map((_, i) => writing(overload.types[i], i, words[i])).join('\n')}
    ints[start * 2] = at - start - 1;
    ints[start * 2 + 1] = 0;
    ints[${top}] = at;
    ints[${crossing}] = start;
    try {
      callBound();
      ${eachHalf(selfWords, (i) => `self.halfWords[${i}] = ints[start * 2 + ${6 + i}];`)}
      if (ints[${top}] === at) return ${overload.description.returnsThis ? 'this' : 'undefined'};
      const tag = ints[at * 2];
      if (tag === ${Tag.Int}) return ints[at * 2 + 1];
      if (tag === ${Tag.Double}) return doubles[at + 1];
      return tag === ${Tag.Boolean} ? ints[at * 2 + 1] !== 0 : readAnswer(at, label);
    } finally {
      ints[${top}] = start;
    }
  }`;
}

export function compileFastCall(
  shapes: Shape[],
  isStatic: boolean,
  label: string,
  general: (self: unknown, args: unknown[]) => unknown,
): AnyFunction {
  const indexes = [...Array(Math.max(...shapes.map(({ tests }) => tests.length))).keys()];
  const classes: BoundClass[] = [];
  const branches = shapes.map((shape) => branch(shape, isStatic, classes));
  const { callBound } = native;
  const scope = { ints, doubles, putText, callBound, readAnswer, updateMirror, label, general };
  return specialise(
    { ...scope, key: stateKey, ...numbered('type', classes) },
    `function (${indexes.map((i) => `a${i}`).join()}) {
      let ${['self', ...indexes.map((i) => `s${i}`)].join()};
      if (ints[${top}] < ${Layout.KeptWords / 2}${isStatic ? '' : ' && (self = this?.[key]) !== undefined && self.isReady'}) {
        ${branches.join('\n')}
      }
      return general(this, [...arguments]);
    }`,
  );
}
