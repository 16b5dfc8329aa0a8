/**
 * The program's modules of bindings, as far as they have been asked for.
 *
 * @module
 */
import { BoundTopic } from '../wire';
import { askBindings } from './ask';
import type { ModuleIndex, ModuleTypes } from './description';

export class BoundModule {
  #index: ModuleIndex | undefined;
  #types: ModuleTypes | undefined;

  constructor(
    readonly name: string,
    readonly number: number,
    readonly firstClass: number,
    readonly classCount: number,
  ) {}

  get index(): ModuleIndex {
    return (this.#index ??= JSON.parse(askBindings(BoundTopic.Index, this.number) as string));
  }

  get types(): ModuleTypes {
    return (this.#types ??= JSON.parse(askBindings(BoundTopic.Types, this.number) as string));
  }
}

let all: BoundModule[] | undefined;

export function modules(): BoundModule[] {
  if (all) return all;
  const listed = askBindings(BoundTopic.Modules) as (string | number)[];
  all = [];
  for (let at = 0, firstClass = 0; at < listed.length; at += 2) {
    const count = listed[at + 1] as number;
    all.push(new BoundModule(listed[at] as string, at / 2, firstClass, count));
    firstClass += count;
  }
  return all;
}

export function moduleOfClass(id: number): BoundModule {
  return modules().find(({ firstClass, classCount }) => id < firstClass + classCount)!;
}
