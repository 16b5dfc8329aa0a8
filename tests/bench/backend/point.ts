/** A small class, for the cost of starting and of a wrapper. */
export class Point {
  x = 3;
  y = 4;
  label = 'origin';

  length(): number {
    return Math.hypot(this.x, this.y);
  }
}
