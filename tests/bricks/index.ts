import type { Int } from 'qtnode';
import { QApplication } from 'qtnode/widgets';
import { GameView } from '../../examples/bricks/game-view';
import '../../examples/bricks/main';

const { game } = QApplication.allWidgets().find((widget) => widget instanceof GameView)!;

/** Lets time pass in the example's own game, and tells where things are. */
export class Referee {
  advance(seconds: number): void {
    game.advance(seconds);
  }

  phase(): string {
    return game.phase;
  }

  brickCount(): Int {
    return game.bricks.size;
  }

  paddleX(): number {
    return game.paddle.x();
  }

  ballX(): number {
    return game.ball.x();
  }

  ballY(): number {
    return game.ball.y();
  }
}
