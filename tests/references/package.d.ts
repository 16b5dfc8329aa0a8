/* eslint-disable @typescript-eslint/no-explicit-any */
// Declarations as packages have them. C++ that was written for version 0.1 must still compile.
import { EventEmitter } from 'node:events';
import type { Stats } from 'node:fs';

export interface Sheet {
  readonly rowCount: number;
  delete: boolean;
  options: { title: string };
  addRow(count?: number): void;
}
export declare function addSheet(): Sheet;
export declare function book(): { name: string; sheets: Sheet[] };
export declare function countRows(sheet: Sheet): string;

export interface Search {
  fuzzy?: boolean | number;
  limit?: number;
  accept?: (term: string | number, pattern?: RegExp) => boolean;
}
export declare function search(options: Search): string;

export declare class Core {
  constructor(options?: { token?: string });
  version: string;
}
export declare const Client: typeof Core & (new (...args: any[]) => { rest: { ping(): string } });
export type Client = InstanceType<typeof Client>;
export declare function stamped(): Core & { stamp: number };

declare class TypedEventEmitter<Events> {
  on<Name extends keyof Events>(event: Name, listener: Events[Name]): this;
}
export declare class Broker extends TypedEventEmitter<{
  message: (topic: string, size: number) => void;
  end: () => void;
}> {
  publish(topic: string): void;
  end(): void;
}
export declare class Bus<Events = { moved: { x: number } }> {
  on<Name extends keyof Events>(name: Name, handler: (event: Events[Name]) => void): () => void;
}
export declare class Mouse extends Bus {
  move(x: number): void;
}
export declare class Socket extends EventEmitter {
  on(event: 'data', listener: (text: string) => void): this;
  on(event: string, listener: (...args: any[]) => void): this;
  send(text: string): void;
}
export declare class Chatter extends EventEmitter {}
export declare class Watcher extends EventEmitter<{
  [Name in 'add' | 'change']: [path: string, stats?: Stats];
}> {
  touch(path: string): void;
}

export declare class Time<Valid extends boolean = boolean> {
  private constructor();
  readonly valid: Valid;
  static parse(text: string): Time<true> | Time<false>;
  static Zone: new (name: string) => { name: string };
}

export declare class Tool {
  constructor(name: string, filter?: RegExp);
  level: number;
  setLevel(level: Iterable<number>): void;
  use(input: string | number | Tool, filter?: RegExp): string;
  kind(of: string | Date): string;
  kind(of: number | boolean): string;
  find(name: string, mode?: string): string | number;
  find(name: string): string;
}
export declare class Failure extends Error {}
