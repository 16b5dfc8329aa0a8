import ts from 'typescript';
import type { ApiParameter, ApiSignal } from '../model/api';
import { capitalise } from '../model/capitalise';
import type { Context } from './context';
import { basesOf, isEmitter } from './hierarchy';
import { type DeclaredEvent, eventsOfListeners } from './listeners';
import { mapEventArguments } from './signatures';
import { typeArgumentsOf } from './type-names';
import { mapResult, partsOf } from './types';
import { causeOf, isReachable } from './values';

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

/** Those of `EventEmitter<{ ... }>`, or of `EventEmitter<'idle' | 'done'>`, which has no arguments. */
export function eventsOfEmitter(context: Context, type: ts.Type, node: ts.Node): DeclaredEvent[] {
  const map = eventMapOf(context, type);
  if (!map || context.checker.isTupleType(map)) return [];
  if (!(map.flags & (ts.TypeFlags.Object | ts.TypeFlags.Intersection)))
    return partsOf(map)
      .filter((part) => part.isStringLiteral())
      .map(({ value }) => ({ name: value, doc: '', node }));
  return map
    .getProperties()
    .filter((event) => isReachable(context, event))
    .map((event) => ({
      name: event.name,
      doc: context.docOf(event),
      node: causeOf(context, event, map, node),
      type: context.checker.getTypeOfSymbol(event),
    }));
}

function mapArguments(context: Context, event: DeclaredEvent, hint: string): ApiParameter[] {
  const { type, payload } = event;
  if (!type)
    return [
      { name: 'args', type: { kind: 'list', of: [{ kind: 'any' }] }, optional: true, rest: true },
    ];
  if (payload === undefined) return mapEventArguments(context, type, hint);
  const mapped = mapResult(context, type, hint);
  return mapped.kind === 'void' ? [] : [{ name: payload, type: mapped, optional: false }];
}

/** Adds the events of the class called `owner` to `signals`, but for those that `isKnown`. */
export function addEvents(
  context: Context,
  type: ts.Type,
  owner: { name: string; node: ts.Node },
  signals: ApiSignal[],
  isKnown: (name: string) => boolean,
): void {
  function add(event: DeclaredEvent): void {
    const { name, doc, node } = event;
    if (isKnown(name)) return;
    context.member(
      { node, label: `${owner.name}, event '${name}'` },
      () => mapArguments(context, event, owner.name + capitalise(name)),
      (parameters, isLate) => {
        if (!isKnown(name)) signals.push({ name, doc, parameters, event: true, isLate });
      },
    );
  }
  eventsOfEmitter(context, type, owner.node).forEach(add);
  context.agenda.later(() => eventsOfListeners(context, type).forEach(add));
}
