import { Qt } from 'qtnode';
import { QColor, QLinearGradient, QPainterPath, QPen } from 'qtnode/gui';
import { QGraphicsPathItem } from 'qtnode/widgets';
import { clamp, field } from './field';

const [halfWidth, halfHeight] = [58, 7];
const keySpeed = 720;

export class Paddle extends QGraphicsPathItem {
  static readonly color = '#4de3ff';
  /** Where the mouse wants it, unless a key has been pressed since. */
  target?: number;
  #direction = 0;
  #velocity = 0;

  constructor() {
    super();
    const path = new QPainterPath();
    path.addRoundedRect(-halfWidth, -halfHeight, 2 * halfWidth, 2 * halfHeight, 7, 7);
    const gloss = new QLinearGradient(0, -halfHeight, 0, halfHeight);
    gloss.setColorAt(0, '#e4fbff');
    gloss.setColorAt(0.4, Paddle.color);
    gloss.setColorAt(1, new QColor(Paddle.color).darker(160));
    this.setPath(path);
    this.setBrush(gloss);
    this.setPen(new QPen(Qt.NoPen));
    this.setPos(field.width / 2, field.height - 40);
  }

  /** -1 is left, 1 is right, and 0 stops. */
  steer(direction: number): void {
    this.#direction = direction;
    if (direction !== 0) this.target = undefined;
  }

  move(seconds: number): void {
    // It takes a moment to reach full speed, so that a tap moves it only a little.
    this.#velocity += (this.#direction * keySpeed - this.#velocity) * (1 - Math.exp(-22 * seconds));
    const x = this.x();
    const shift =
      this.target === undefined
        ? this.#velocity * seconds
        : (this.target - x) * (1 - Math.exp(-45 * seconds));
    this.setX(clamp(x + shift, halfWidth, field.width - halfWidth));
  }

  /** The further from the middle a ball lands, the further to that side it leaves. */
  angleAt(x: number): number {
    return 1.05 * clamp((x - this.x()) / halfWidth, -1, 1);
  }
}
