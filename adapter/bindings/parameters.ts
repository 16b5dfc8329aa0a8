import { putWord } from '../bridge/memory';
import { lend } from '../bridge/message';
import { Mismatch } from '../codecs/mismatch';
import { Tag } from '../wire';
import type { BoundModule } from './catalogue';
import { metaParameter, objectParameter, valueParameter } from './class-parameters';
import * as containers from './container-parameters';
import type { ParameterType } from './description';
import { noFit, type Parameter, parameter } from './parameter';
import * as scalars from './scalar-parameters';

function functionParameter(isNullable: boolean): Parameter {
  const cost = (value: unknown): number =>
    typeof value === 'function' || (isNullable && value === null) ? 0 : noFit;
  return parameter({
    name: 'a function',
    cost,
    write(value) {
      if (cost(value) === noFit) throw Mismatch.wrongType('a function', value);
      if (value === null) putWord(Tag.Null, 0);
      else lend(Tag.Object, value);
    },
  });
}

function compile(module: BoundModule, type: ParameterType): Parameter {
  const parts = 'of' in type ? type.of.map((index) => parameterAt(module, index)) : [];
  const [first, second] = parts;
  switch (type.kind) {
    case 'boolean':
      return scalars.booleanParameter;
    case 'string':
      return scalars.stringParameter;
    case 'char':
      return scalars.charParameter;
    case 'bytes':
      return scalars.bytesParameter;
    case 'any':
      return scalars.anyParameter;
    case 'number':
      return scalars.numberParameter(type);
    case 'int':
      return scalars.intParameter(type);
    case 'enum':
      return scalars.enumParameter(type);
    case 'value':
      return valueParameter(type.name);
    case 'meta':
      return metaParameter(type.name);
    case 'object':
    case 'qobject':
      return objectParameter(type);
    case 'list':
      return containers.listParameter(first);
    case 'optional':
      return containers.optionalParameter(first);
    case 'tuple':
      return containers.tupleParameter(parts);
    case 'choice':
      return containers.choiceParameter(parts);
    case 'map':
      return containers.mapParameter(first, second);
    case 'function':
      return functionParameter(!!type.isNullable);
  }
}

const compiled: Parameter[][] = [];

export function parameterAt(module: BoundModule, index: number): Parameter {
  return ((compiled[module.number] ??= [])[index] ??= compile(module, module.types.types[index]));
}
