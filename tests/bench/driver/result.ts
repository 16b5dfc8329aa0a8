/** Figures by contender. One that is not installed has null. */
export type Figures = Record<string, number | null>;

export interface Target {
  /** What is held against the limit: a ratio, or an amount in `unit`. NaN if a peer is missing. */
  value: number;
  unit: string;
  relation: '≤' | '<' | '≥';
  limit: number;
  /** What the value is relative to. */
  basis: string;
}

/** One line of the table. */
export interface Result {
  work: string;
  unit: string;
  ours: number;
  peers: Figures;
  target: Target;
}

/** One measurement, which may answer for several targets. */
export interface Row {
  name: string;
  measure(quick: boolean): Result[] | Promise<Result[]>;
}

export function ratio(
  value: number,
  relation: Target['relation'],
  limit: number,
  basis: string,
): Target {
  return { value, unit: '×', relation, limit, basis };
}

export function amount(value: number, limit: number, unit: string, basis = ''): Target {
  return { value, unit: ` ${unit}`, relation: '≤', limit, basis };
}

export function verdictOf({ value, relation, limit }: Target): 'met' | 'missed' | 'no peer' {
  if (Number.isNaN(value)) return 'no peer';
  return { '≤': value <= limit, '<': value < limit, '≥': value >= limit }[relation]
    ? 'met'
    : 'missed';
}

/** How much of its allowance a result uses: above 1 is a miss, whichever way the target points. */
export function shareOf({ value, relation, limit }: Target): number {
  if (relation === '≥') return limit / value;
  return value <= 0 ? 0 : value / limit;
}
