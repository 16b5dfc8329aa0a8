import { states } from '../host/state';
import { BoundTopic, Standing } from '../wire';
import { askBindings } from './ask';
import { forget } from './objects';
import { ownStateOf, putName, putNames } from './state';
import { hostServices } from '../api/qt-objects';

/** Undefined for a value that no bound member has been used with. */
export function disposeBound(value: unknown): true | undefined {
  const state = ownStateOf(value);
  if (!state) return undefined;
  if (!state.halfWords) askBindings(BoundTopic.Dispose, 0, () => putName(state));
  forget(state);
  state.slot = 0;
  state.halfWords = undefined;
  return true;
}

export function dispose(object: object): void {
  if (!disposeBound(object)) hostServices().dispose(object);
}

export function isDisposed(value: unknown): boolean | undefined {
  const state = ownStateOf(value);
  if (!state) return undefined;
  if (state.halfWords) return false;
  if (states.get(value as object)?.isGone) return true;
  const [standing] = askBindings(BoundTopic.Review, 0, () => putNames([state])) as Standing[];
  return standing === Standing.Gone;
}
