import { putWord } from '../bridge/memory';
import { writePart } from '../bridge/message';
import { Mismatch } from '../codecs/mismatch';
import { isPlainObject } from '../codecs/plain-object';
import { Tag } from '../wire';
import { noFit, type Parameter, parameter } from './parameter';

/** Overloads are told apart by this many items. Writing checks them all. */
const sample = 8;

/** `partsOf` gives the items, or the keys and the values in turn. Undefined is no fit. */
function containerParameter(
  name: string,
  types: Parameter[],
  partsOf: (value: unknown) => unknown[] | undefined,
): Parameter {
  const typeAt = (index: number): Parameter => types[index % types.length];
  return parameter({
    name,
    isChoosy: true,
    cost(value, conversions) {
      const costs = partsOf(value)
        ?.slice(0, sample)
        .map((part, i) => typeAt(i).cost(part, conversions));
      return costs ? Math.max(0, ...costs.map((cost) => cost ?? noFit)) : noFit;
    },
    write(value) {
      const parts = partsOf(value);
      if (!parts) throw Mismatch.wrongType(name, value);
      const { length } = parts;
      putWord(Tag.List, length);
      for (let i = 0; i < length; i++)
        writePart(typeAt(i), parts[i], length > types.length ? Math.floor(i / types.length) : i);
    },
  });
}

export function listParameter(item: Parameter): Parameter {
  const name = /\W/.test(item.name) ? `(${item.name})[]` : `${item.name}[]`;
  return containerParameter(name, [item], (value) => {
    if (Array.isArray(value)) return value as unknown[];
    const isList = value instanceof Set || (ArrayBuffer.isView(value) && Symbol.iterator in value);
    return isList ? [...(value as Iterable<unknown>)] : undefined;
  });
}

export function optionalParameter(item: Parameter): Parameter {
  return containerParameter(`${item.name} | undefined`, [item], (value) =>
    value === undefined || value === null ? [] : [value],
  );
}

export function tupleParameter(parts: Parameter[]): Parameter {
  return containerParameter(`[${parts.map(({ name }) => name).join(', ')}]`, parts, (value) =>
    Array.isArray(value) && value.length === parts.length ? (value as unknown[]) : undefined,
  );
}

export function choiceParameter(alternatives: Parameter[]): Parameter {
  const name = alternatives.map((each) => each.name).join(' | ');
  const costsOf = (value: unknown, conversions: number): number[] =>
    alternatives.map((each) => each.cost(value, conversions));
  return parameter({
    name,
    isChoosy: true,
    cost: (value, conversions) => Math.min(...costsOf(value, conversions)),
    write(value) {
      const costs = costsOf(value, 1);
      const chosen = costs.indexOf(Math.min(...costs));
      if (costs[chosen] === noFit) throw Mismatch.wrongType(name, value);
      putWord(Tag.Choice, chosen);
      alternatives[chosen].write(value);
    },
  });
}

export function mapParameter(key: Parameter, item: Parameter): Parameter {
  const keyOf = (text: string): unknown =>
    key.form === 'int' && text !== '' ? Number(text) : text;
  return containerParameter(`Record<${key.name}, ${item.name}>`, [key, item], (value) => {
    if (value instanceof Map) return [...value].flat();
    // What a map with other keys comes back as.
    if (Array.isArray(value))
      return value.every((entry) => Array.isArray(entry) && entry.length === 2)
        ? value.flat()
        : undefined;
    if (!isPlainObject(value)) return undefined;
    return Object.entries(value).flatMap(([name, content]) => [keyOf(name), content]);
  });
}
