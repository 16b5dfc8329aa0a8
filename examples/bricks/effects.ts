import { type Point, Qt } from 'qtnode';
import { QFont, QPainter, QPen } from 'qtnode/gui';

interface Particle extends Point {
  velocity: Point;
  gravity: number;
  /** In seconds. */
  age: number;
  lifetime: number;
  /** `left` falls from 1 to 0 over its life. */
  paint(painter: QPainter, at: Point, left: number): void;
}

const between = (least: number, most: number): number => least + Math.random() * (most - least);
const still = { x: 0, y: 0 };

/** Sparks, the ball's trail and rising points. They are no items, so nothing collides with them. */
export class Effects {
  #particles: Particle[] = [];
  readonly #noPen = new QPen(Qt.NoPen);
  readonly #font = new QFont();

  constructor() {
    this.#font.setPixelSize(17);
    this.#font.setBold(true);
  }

  burst(at: Point, color: string, count: number): void {
    for (let i = 0; i < count; i++) {
      const [angle, speed] = [between(0, 2 * Math.PI), between(40, 260)];
      const velocity = { x: speed * Math.cos(angle), y: speed * Math.sin(angle) - 60 };
      this.#add(at, velocity, 520, between(0.4, 0.95), this.#dot(color, between(2.5, 6.5)));
    }
  }

  trail(from: Point, to: Point): void {
    this.#add(from, still, 0, 0.3, (painter, _, left) => {
      painter.setPen(new QPen('#3aa9d6', 15 * left, Qt.SolidLine, Qt.FlatCap));
      painter.drawLine(from, to);
    });
  }

  float(at: Point, text: string): void {
    this.#add(at, { x: 0, y: -36 }, 0, 1, (painter, { x, y }) => {
      painter.setPen('white');
      painter.drawText({ x: x - 40, y: y - 15, width: 80, height: 30 }, Qt.AlignCenter, text);
    });
  }

  advance(seconds: number): void {
    for (const particle of this.#particles) {
      particle.age += seconds;
      particle.velocity.y += particle.gravity * seconds;
      particle.x += particle.velocity.x * seconds;
      particle.y += particle.velocity.y * seconds;
    }
    this.#particles = this.#particles.filter(({ age, lifetime }) => age < lifetime);
  }

  paint(painter: QPainter): void {
    painter.save();
    // Light adds up, so sparks glow where they overlap.
    painter.setCompositionMode(QPainter.CompositionMode_Plus);
    painter.setFont(this.#font);
    for (const { x, y, age, lifetime, paint } of this.#particles) {
      const left = 1 - age / lifetime;
      painter.setOpacity(Math.min(1, 1.5 * left));
      paint(painter, { x, y }, left);
    }
    painter.restore();
  }

  #add(at: Point, velocity: Point, gravity: number, lifetime: number, paint: Particle['paint']) {
    this.#particles.push({ ...at, velocity: { ...velocity }, gravity, age: 0, lifetime, paint });
  }

  #dot(color: string, radius: number): Particle['paint'] {
    return (painter, { x, y }, left) => {
      const size = radius * (0.3 + 0.7 * left);
      painter.setPen(this.#noPen);
      painter.setBrush(color);
      painter.drawEllipse({ x: x - size, y: y - size, width: 2 * size, height: 2 * size });
    };
  }
}
