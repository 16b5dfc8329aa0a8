import ts from 'typescript';
import type { ApiSignal } from '../model/api';
import { capitalise } from '../model/capitalise';
import type { Context } from './context';
import { basesOf, isEmitter } from './hierarchy';
import { mapEventArguments } from './signatures';
import { typeArgumentsOf } from './type-names';
import { partsOf } from './types';
import { isReachable } from './values';

/** The `Events` of `extends EventEmitter<Events>`, however far up that stands. */
export function eventMapOf(context: Context, type: ts.Type): ts.Type | undefined {
  const args = typeArgumentsOf(context, type);
  if (isEmitter(type.getSymbol()?.name)) return args[0];
  const map = basesOf(context, type)
    .map((base) => eventMapOf(context, base))
    .find(Boolean);
  const parameters: readonly ts.Type[] = (type as ts.TypeReference).target?.typeParameters ?? [];
  return map && (args[parameters.indexOf(map)] ?? map);
}

/** An event of `EventEmitter<'idle' | 'done'>`, which does not say what its arguments are. */
function untypedEvent(name: string): ApiSignal {
  return {
    name,
    doc: '',
    event: true,
    parameters: [
      { name: 'args', type: { kind: 'list', of: [{ kind: 'any' }] }, optional: true, rest: true },
    ],
  };
}

/** The events of the class called `owner`, but for those in `known`. */
export function eventsOf(
  context: Context,
  type: ts.Type,
  owner: string,
  known: string[],
): ApiSignal[] {
  const map = eventMapOf(context, type);
  if (!map || context.checker.isTupleType(map)) return [];
  if (!(map.flags & (ts.TypeFlags.Object | ts.TypeFlags.Intersection)))
    return partsOf(map)
      .filter((part) => part.isStringLiteral())
      .filter(({ value }) => !known.includes(value))
      .map(({ value }) => untypedEvent(value));

  return map.getProperties().flatMap((event) => {
    const { name } = event;
    if (known.includes(name) || !isReachable(context, event)) return [];
    const parameters = context.member(event.declarations?.[0], `${owner}, event '${name}'`, () =>
      mapEventArguments(context, context.checker.getTypeOfSymbol(event), owner + capitalise(name)),
    );
    return parameters ? { name, doc: context.docOf(event), parameters, event: true } : [];
  });
}
