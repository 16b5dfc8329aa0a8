import { type Int, signal } from 'qtnode';

export * from './awkward';
export * as other from './other';

export enum Code {
  EINVAL = 1,
  NULL,
  default,
  'not-found',
}

export type Quote = '"); #error escaped \\' | '*/ \n ??/';

/**
 * Ends in a backslash \
 */
export interface Row {
  /** Ends in a trigraph ??/ */
  id: Int;
  /** "; Q_OBJECT #include <nothing> /* */
  class?: string;
  'content-type': string;
  '2nd': Row[];
  Row: boolean;
}

export class QString {
  delete = 1;
  signals = 2;
  parent = 3;
  event = 4;
  id = 5;
  $x = 6;
  größe = 7;
  x = 8;
  errno = 9;
  readonly destroyed = signal<[int: Int, parent: string]>();
  readonly xChanged = signal();

  constructor(public names = 0) {}

  setX(union: number, std: number): string {
    return `method ${union + std}`;
  }

  QString(): void {
    this.destroyed.emit(1, 'p');
  }

  kind(of: 'a'): number;
  kind(of: 'b'): string;
  kind(of: string): number | string {
    return of === 'a' ? 1 : 'b';
  }
}

export const quote = (value: Quote): Quote => value;
export const register = (row: Row): string => JSON.stringify(row);
export const detail = (code: Code): string => Code[code];
