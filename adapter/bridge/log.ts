/**
 * The change log. JavaScript runs to completion, and Qt hears of what happened afterwards, in order.
 *
 * @module
 */
import type { Codec } from '../codecs/codec';
import { errorCodec } from '../codecs/error';
import { Delivery, Service, WellKnown } from '../wire';
import { crossing, ints, logPending, putDouble, putWord, top } from './memory';
import { packSnapshot, snapshot } from './message';
import { native, requireStackRoom } from './native';

/** Something that Qt should hear of. */
export interface Announcement {
  /** Writes its entries, if it still has anything to say. */
  announce(): void;
}

/** State of which C++ keeps a copy. */
export interface Mirrored {
  /** Writes the entries that bring the copy up to date. */
  mirror(): void;
}

let announcements: Announcement[] = [];
let outdated: Mirrored[] = [];
let events = 0;

/** How many values have been posted. Tells whether one has come between two changes. */
export function countEvents(): number {
  return events;
}

export function beginEntry(delivery: Delivery, receiver: number, topic: number): void {
  putWord(delivery, topic);
  putDouble(receiver);
}

export function append(announcement: Announcement): void {
  announcements.push(announcement);
  ints[logPending] = 1;
}

export function markOutdated(state: Mirrored): void {
  outdated.push(state);
  ints[logPending] = 1;
}

/** Logs a value as it is now. */
export function post(
  receiver: number,
  topic: number,
  codec: Codec,
  value: unknown,
  label: string,
): void {
  const content = snapshot(codec, value, label);
  events++;
  append({
    announce() {
      beginEntry(Delivery.Later, receiver, topic);
      packSnapshot(content);
    },
  });
}

/** Logs an error that has no caller to catch it. */
export function report(error: unknown): void {
  post(WellKnown.Runtime, Service.Error, errorCodec, error, '');
}

/** Brings the mirror up to date. With `announce`, the log crosses too. */
export function flush(announce: boolean): void {
  if (outdated.length === 0 && !(announce && announcements.length > 0)) return;
  if (!announce) requireStackRoom();
  const start = ints[top];
  const states = outdated;
  outdated = [];
  for (const state of states) state.mirror();
  if (announce) {
    const log = announcements;
    announcements = [];
    for (const announcement of log) announcement.announce();
    ints[logPending] = announcements.length + outdated.length > 0 ? 1 : 0;
  }
  if (ints[top] > start) {
    ints[crossing] = start;
    native.deliver();
    ints[top] = start;
  }
}
