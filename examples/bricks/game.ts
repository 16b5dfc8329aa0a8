import { signal } from 'qtnode';
import { Arena } from './arena';
import { Ball } from './ball';
import { Brick } from './brick';
import { field } from './field';
import { bricksOf } from './levels';
import { Paddle } from './paddle';

export type Phase = 'serving' | 'playing' | 'paused' | 'over';

/** In seconds. The fastest ball moves less than its radius in one, so it passes through nothing. */
const longestStep = 1 / 240;
const mostLives = 5;

/** The rules. It has no clock of its own: time passes through `advance`. */
export class Game {
  readonly scoreChanged = signal<[score: number]>();
  readonly levelChanged = signal<[level: number]>();
  readonly livesChanged = signal<[lives: number]>();
  readonly phaseChanged = signal<[phase: Phase]>();

  readonly arena = new Arena();
  readonly paddle = new Paddle();
  readonly ball = new Ball();
  readonly bricks = new Set<Brick>();

  #phase: Phase = 'serving';
  #score = 0;
  #level = 1;
  #lives = 0;
  /** The bricks broken since the ball left the paddle. Each is worth more than the last. */
  #streak = 0;

  constructor() {
    this.arena.addItem(this.paddle);
    this.arena.addItem(this.ball);
  }

  get phase(): Phase {
    return this.#phase;
  }

  restart(): void {
    this.scoreChanged.emit((this.#score = 0));
    this.livesChanged.emit((this.#lives = 3));
    this.#startLevel(1);
  }

  /** Serves, resumes or starts again. */
  proceed(): void {
    if (this.#phase === 'over') return this.restart();
    if (this.#phase === 'serving') this.ball.launch(0.25, 340 + 30 * this.#level);
    this.#enter('playing');
  }

  togglePause(): void {
    if (this.#phase === 'playing') this.#enter('paused', 'Paused', 'Space or a click resumes');
    else if (this.#phase === 'paused') this.#enter('playing');
  }

  advance(seconds: number): void {
    if (this.#phase === 'paused') return;
    const start = this.ball.centre;
    const steps = Math.ceil(seconds / longestStep);
    for (let i = 0; i < steps; i++) {
      this.paddle.move(seconds / steps);
      if (this.#phase === 'playing') this.#moveBall(seconds / steps);
    }
    if (this.#phase === 'serving') this.ball.restOn(this.paddle);
    if (this.#phase === 'playing') this.arena.effects.trail(start, this.ball.centre);
    this.arena.effects.advance(seconds);
    this.arena.update();
  }

  #enter(phase: Phase, title = '', hint = ''): void {
    this.arena.announce(title, hint);
    this.ball.setVisible(phase !== 'over');
    this.phaseChanged.emit((this.#phase = phase));
  }

  #startLevel(level: number): void {
    for (const brick of this.bricks) this.#remove(brick);
    for (const brick of bricksOf(level)) {
      this.bricks.add(brick);
      this.arena.addItem(brick);
    }
    this.levelChanged.emit((this.#level = level));
    this.#serve(`Level ${level}`);
  }

  #serve(title: string): void {
    this.#streak = 0;
    this.ball.restOn(this.paddle);
    this.#enter('serving', title, '← → or the mouse steers   ·   Space serves   ·   P pauses');
  }

  #moveBall(seconds: number): void {
    const { ball, paddle } = this;
    ball.move(seconds);
    const touched = ball.collidingItems();
    if (touched.includes(paddle) && ball.isFalling && ball.y() < paddle.y()) {
      ball.launch(paddle.angleAt(ball.x()), ball.speed + 6);
      this.arena.effects.burst(ball.centre, Paddle.color, 6);
      this.#streak = 0;
    }
    // Of two neighbours, the one that the ball has hit more squarely.
    const [brick] = touched
      .filter((item) => item instanceof Brick)
      .sort((a, b) => ball.distanceTo(a.box) - ball.distanceTo(b.box));
    if (brick && ball.bounceOff(brick.box)) this.#hit(brick);
    if (ball.y() > field.height + Ball.radius) this.#loseBall();
  }

  #hit(brick: Brick): void {
    const { effects } = this.arena;
    if (!brick.takeHit()) return effects.burst(this.ball.centre, brick.color, 6);
    const points = 10 * ++this.#streak;
    this.scoreChanged.emit((this.#score += points));
    effects.burst(brick.centre, brick.color, 26);
    effects.float(brick.centre, `+${points}`);
    this.#remove(brick);
    if (this.bricks.size > 0) return;
    this.livesChanged.emit((this.#lives = Math.min(this.#lives + 1, mostLives)));
    this.#startLevel(this.#level + 1);
  }

  /** The scene gives the item up, and the garbage collector deletes it. */
  #remove(brick: Brick): void {
    this.bricks.delete(brick);
    this.arena.removeItem(brick);
  }

  #loseBall(): void {
    this.arena.effects.burst({ x: this.ball.x(), y: field.height }, '#ff5c8a', 60);
    this.livesChanged.emit(--this.#lives);
    if (this.#lives > 0) this.#serve(this.#lives === 1 ? 'Last ball' : 'Try again');
    else this.#enter('over', 'Game over', `${this.#score} points   ·   Space plays again`);
  }
}
