import type { Int, QObject } from 'qtnode';

export enum Level {
  Low = 1,
  High = 7,
}

export interface Card {
  title: string;
  spot: { x: number };
}

export class Part {
  constructor(public name = '') {}
}

export const shared = new Part('shared');

export class Bag {
  /** @qmlDefault */
  parts: Part[] = [];
  level = Level.Low;
  levels = [Level.Low];
  names = ['b', 'a'];
  ints: Int[] = [3, 1];
  card: Card = { title: 'card', spot: { x: 1 } };

  get freshParts(): Part[] {
    return this.names.map((name) => new Part(name));
  }
  makePart(name: string): Part {
    return new Part(name);
  }
  makeParts(): Part[] {
    return [new Part('p'), new Part('q')];
  }
  makeNames(): string[] {
    return ['x', 'y'];
  }
  makeInts(): Int[] {
    return [4, 5];
  }
  twice(item: QObject): QObject[] {
    return [item, item];
  }
  shown(): string {
    return [this.levels.length, this.ints, this.names, this.card.title].join(' ');
  }
}
