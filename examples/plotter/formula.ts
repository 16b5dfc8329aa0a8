import { Curve } from 'qtnode/plotter';

/** A curve whose values a JavaScript function gives. */
export class Formula extends Curve {
  readonly #formula: (x: number) => number;

  constructor(name: string, color: string, formula: (x: number) => number) {
    super(name, color);
    this.#formula = formula;
  }

  override valueAt(x: number): number {
    return this.#formula(x);
  }
}
