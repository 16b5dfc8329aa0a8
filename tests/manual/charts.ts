import type { Color } from 'qtnode';

export class Slice {
  color: Color = 'gray';

  constructor(public share = 1) {}
}

export class Chart {
  /** @qmlRequired */
  title = '';
  /** @qmlDefault */
  slices: Slice[] = [];
  summary = '';

  /** @qmlCompleted */
  protected summarise(): void {
    this.summary = `${this.title}: ${this.slices.length} slices`;
  }
}
