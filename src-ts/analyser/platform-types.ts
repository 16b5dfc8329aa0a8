import ts from 'typescript';
import type { Type } from '../model/api';
import { platformKind, typedArrays } from '../model/kinds';
import type { Context } from './context';
import { mapKeys } from './dictionaries';
import { mapResult, mapType } from './types';

/** Maps a class or an interface of JavaScript or Node. Undefined if it is plain data, or none. */
export function mapPlatformType(context: Context, type: ts.Type, hint: string): Type | undefined {
  const isNominal = type.symbol?.flags & (ts.SymbolFlags.Interface | ts.SymbolFlags.Class);
  if (!isNominal || !context.isPlatform(type.symbol)) return undefined;
  const { name } = type.symbol;
  if (name === 'Object') return (context.agenda.beyondBasics(), { kind: 'any' });
  const known = platformKind(name);
  if (!known) {
    const isData = type.getProperties().every(({ flags }) => !(flags & ts.SymbolFlags.Method));
    const isValue = type.symbol.flags & (ts.SymbolFlags.Class | ts.SymbolFlags.Variable);
    return isData && !isValue ? undefined : context.referLate(type, 'Qt has nothing like it');
  }
  if (known.isLate) context.agenda.beyondBasics();
  const { kind } = known;
  const [first, second] = context.checker.getTypeArguments(type as ts.TypeReference);
  switch (kind) {
    case 'promise':
      return { kind, of: [mapResult(context, first, hint)] };
    case 'list':
    case 'set':
    case 'stream':
    case 'iterable':
    case 'iterator':
      return { kind, of: [mapType(context, first, hint)] };
    case 'numbers':
      return { kind, name, element: typedArrays[name][0] };
    case 'map': {
      const keys = mapKeys(context, first);
      if (keys === false)
        return context.referLate(type, 'its keys are neither strings nor numbers');
      return { kind, of: [mapType(context, second, hint)], keys };
    }
    default:
      return { kind } as Type;
  }
}
