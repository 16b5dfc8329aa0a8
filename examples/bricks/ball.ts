import { type Point, Qt, type Rect } from 'qtnode';
import { QPen } from 'qtnode/gui';
import { QGraphicsEllipseItem, type QGraphicsItem } from 'qtnode/widgets';
import { clamp, field } from './field';

const topSpeed = 720;
/** In radians from the vertical. A flatter ball would take ages to come down. */
const flattest = 1.25;

export class Ball extends QGraphicsEllipseItem {
  static readonly radius = 8;
  /** In pixels a second. */
  #velocity: Point = { x: 0, y: 0 };

  constructor() {
    super(-Ball.radius, -Ball.radius, 2 * Ball.radius, 2 * Ball.radius);
    this.setPen(new QPen(Qt.NoPen));
    this.setBrush('white');
  }

  get centre(): Point {
    return { x: this.x(), y: this.y() };
  }

  get speed(): number {
    return Math.hypot(this.#velocity.x, this.#velocity.y);
  }

  get isFalling(): boolean {
    return this.#velocity.y > 0;
  }

  restOn(item: QGraphicsItem): void {
    this.setPos(item.x(), item.sceneBoundingRect().top() - Ball.radius - 1);
  }

  /** Sends it up, at an angle from the vertical. */
  launch(angle: number, speed: number): void {
    const [kept, limited] = [clamp(angle, -flattest, flattest), Math.min(speed, topSpeed)];
    this.#velocity = { x: limited * Math.sin(kept), y: -limited * Math.cos(kept) };
  }

  move(seconds: number): void {
    const velocity = this.#velocity;
    this.moveBy(velocity.x * seconds, velocity.y * seconds);
    const { x, y } = this.centre;
    if (x < Ball.radius) velocity.x = Math.abs(velocity.x);
    if (x > field.width - Ball.radius) velocity.x = -Math.abs(velocity.x);
    if (y < Ball.radius) velocity.y = Math.abs(velocity.y);
  }

  distanceTo(box: Rect): number {
    const { x, y } = this.#offsetFrom(box);
    return Math.hypot(x, y);
  }

  /** Reflects it off a side or a corner. Returns false if it is leaving the box already. */
  bounceOff(box: Rect): boolean {
    const normal = this.#offsetFrom(box);
    const { x, y } = this.#velocity;
    const approach = x * normal.x + y * normal.y;
    if (approach >= 0) return false;
    const push = (-2 * approach) / (normal.x ** 2 + normal.y ** 2);
    const [across, down] = [x + push * normal.x, y + push * normal.y];
    this.launch(Math.atan2(across, Math.abs(down)), this.speed);
    if (down > 0) this.#velocity.y *= -1;
    return true;
  }

  /** From the nearest point of the box. */
  #offsetFrom(box: Rect): Point {
    const { x, y } = this.centre;
    return {
      x: x - clamp(x, box.x, box.x + box.width),
      y: y - clamp(y, box.y, box.y + box.height),
    };
  }
}
