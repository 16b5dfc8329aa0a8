import { cursor, putWord, seek } from '../bridge/memory';
import { checkpoint } from '../bridge/message';
import { Tag } from '../wire';
import type { Codec } from './codec';
import { cheapest, type Choice, choosing, Cost, isChoosing, remember, trial } from './fit';
import { Mismatch } from './mismatch';
import { readAny } from './read-any';

/** What is wrong with a value that none of `tried` has taken. `likely` are those of its own form. */
function refusal(
  name: string,
  value: unknown,
  tried: Codec[],
  likely: Codec[],
  mismatches: Mismatch[],
): Mismatch {
  const reasons = likely.map((codec): [string, Mismatch] => [
    codec.name,
    mismatches[tried.indexOf(codec)],
  ]);
  if (reasons.length === 1 && !likely[0].isScalar) return reasons[0][1];
  return reasons.length === 0 || likely.every(({ isScalar }) => isScalar)
    ? Mismatch.wrongType(name, value)
    : Mismatch.noneFits(name, value, reasons);
}

/**
 * A value crosses as the alternative that fits it best. With `isTagged`, C++ is told which that is.
 * Qt's own values need no tag, since each has the form of its type.
 */
export function unionCodec(alternatives: Codec[], isTagged: boolean): Codec {
  const name = alternatives.map((codec) => codec.name).join(' | ');
  // The keys under which trials are remembered.
  const [writing, reading] = [{}, {}];

  function writeAs(codec: Codec, value: unknown): void {
    if (isTagged) putWord(Tag.Choice, alternatives.indexOf(codec));
    codec.write(value);
  }

  function writeBest(likely: Codec[], value: unknown): void {
    const choice = remember(writing, value, () =>
      cheapest(likely, (codec) => {
        const undo = checkpoint();
        try {
          codec.write(value);
        } finally {
          undo();
        }
      }),
    );
    if ('mismatches' in choice) throw refusal(name, value, likely, likely, choice.mismatches);
    if (trial.isOn) trial.cost += choice.cost;
    else writeAs(likely[choice.index], value);
  }

  function tryReading(start: number, likely: Codec[]): [Choice, Codec[], number] {
    const tried = [...likely, ...alternatives.filter((codec) => !likely.includes(codec))];
    let end = start;
    const choice = cheapest(tried, (codec) => {
      seek(start);
      if (!likely.includes(codec)) trial.cost += Cost.Conversion;
      codec.read();
      end = cursor;
    });
    return [choice, tried, end];
  }

  function readBest(likely: Codec[]): unknown {
    const start = cursor;
    const [choice, tried, end] = remember(reading, start, () => tryReading(start, likely));
    seek(start);
    if ('mismatches' in choice) throw refusal(name, readAny(), tried, likely, choice.mismatches);
    if (!trial.isOn) return tried[choice.index].read();
    trial.cost += choice.cost;
    seek(end);
    // Not undefined, which would stand for a missing value.
    return null;
  }

  return {
    name,
    isPrimitive: alternatives.every(({ isPrimitive }) => isPrimitive),
    isScalar: alternatives.every(({ isScalar }) => isScalar),
    is: (value) => alternatives.some((codec) => codec.is?.(value) !== false),
    isNext: () => alternatives.some((codec) => codec.isNext?.() !== false),
    write(value) {
      const likely = alternatives.filter((codec) => codec.is?.(value) !== false);
      if (likely.length !== 1) return choosing(() => writeBest(likely, value));
      // A scalar must write nothing before it fails.
      const undo = checkpoint();
      try {
        writeAs(likely[0], value);
      } catch (error) {
        undo();
        throw error;
      }
    },
    read() {
      const likely = alternatives.filter((codec) => codec.isNext?.() !== false);
      if (likely.length === 1 && !isChoosing()) {
        const start = cursor;
        try {
          return likely[0].read();
        } catch (error) {
          if (!(error instanceof Mismatch) || error.isOverLimit) throw error;
          // Another alternative may convert it.
          seek(start);
        }
      }
      return choosing(() => readBest(likely));
    },
  };
}

/** A package may take more than its types say, so what fits none of them is passed as it is. */
export function looseCodec(union: Codec): Codec {
  return {
    ...union,
    read() {
      const start = cursor;
      try {
        return union.read();
      } catch (error) {
        if (!(error instanceof Mismatch)) throw error;
        seek(start);
        trial.cost += Cost.UnknownKey ** 2;
        return readAny();
      }
    },
  };
}
