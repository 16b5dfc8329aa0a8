import type { Int } from 'qtnode';

/** Carries each `Reading` as JSON. */
export const READINGS = 'cold-room/readings';
/** Carries `{ "setpoint": <degrees Celsius> }`. */
export const COMMANDS = 'cold-room/commands';

export interface Reading {
  /** Counts from 1, so that a receiver can tell a repeat or a gap. */
  sequence: Int;
  /** When it was measured, in milliseconds since 1970. */
  time: number;
  /** In degrees Celsius. */
  temperature: number;
  /** Relative, in per cent. */
  humidity: number;
}

/** The fields of a JSON object. Anything else has none. */
export function fieldsOf(message: string): Record<string, unknown> {
  try {
    return { ...JSON.parse(message) };
  } catch {
    return {};
  }
}
