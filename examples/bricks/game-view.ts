import { Qt } from 'qtnode';
import {
  type QFocusEvent,
  type QKeyEvent,
  type QMouseEvent,
  type QResizeEvent,
  QTransform,
} from 'qtnode/gui';
import { QGraphicsView, type QWidget } from 'qtnode/widgets';
import { field } from './field';
import { Game } from './game';

const directions = new Map<number, number>([
  [Qt.Key_Left, -1],
  [Qt.Key_A, -1],
  [Qt.Key_Right, 1],
  [Qt.Key_D, 1],
]);

/** Shows the game, and takes the player's input. window.ui promotes its view to this class. */
export class GameView extends QGraphicsView {
  readonly game = new Game();
  /** The steering keys that are down. The latest counts. */
  #held: number[] = [];

  constructor(parent: QWidget) {
    super(parent);
    this.setScene(this.game.arena);
    this.cacheMode = QGraphicsView.CacheBackground;
    this.viewport().mouseTracking = true;
  }

  protected override keyPressEvent(event: QKeyEvent): void {
    if (event.isAutoRepeat()) return;
    const key = event.key();
    if (directions.has(key)) this.#hold([...this.#held, key]);
    else if (key === Qt.Key_Space) this.game.proceed();
    else if (key === Qt.Key_P || key === Qt.Key_Escape) this.game.togglePause();
    else event.ignore();
  }

  protected override keyReleaseEvent(event: QKeyEvent): void {
    if (!event.isAutoRepeat()) this.#hold(this.#held.filter((key) => key !== event.key()));
  }

  protected override mouseMoveEvent(event: QMouseEvent): void {
    this.game.paddle.target = this.mapToScene(event.position().toPoint()).x();
  }

  protected override mousePressEvent(): void {
    this.game.proceed();
  }

  protected override focusOutEvent(event: QFocusEvent): void {
    // Another window will get the keys' release.
    this.#hold([]);
    if (this.game.phase === 'playing') this.game.togglePause();
    super.focusOutEvent(event);
  }

  protected override resizeEvent(event: QResizeEvent): void {
    super.resizeEvent(event);
    // Not fitInView, whose margin would blur the field even at its own size.
    const scale = Math.min(this.width / field.width, this.height / field.height);
    this.setTransform(QTransform.fromScale(scale, scale));
  }

  #hold(keys: number[]): void {
    this.#held = keys;
    this.game.paddle.steer(directions.get(keys.at(-1) ?? 0) ?? 0);
  }
}
