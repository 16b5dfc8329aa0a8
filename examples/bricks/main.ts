import { connect, loadUi, Qt, type Ui_Window } from 'qtnode';
import { QTimer } from 'qtnode/core';
import { GameView } from './game-view';

const window = loadUi<Ui_Window & { view: GameView }>('qrc:/App/window.ui', null, { GameView });
const { game } = window.view;

connect(game.scoreChanged, window.scoreLabel, 'setNum');
connect(game.levelChanged, window.levelLabel, 'setNum');
game.livesChanged.connect((lives) => (window.livesLabel.text = '♥'.repeat(lives)));

const clock = new QTimer(window);
clock.timerType = Qt.PreciseTimer;
clock.interval = 16;
let lastTick = 0;
clock.timeout.connect(() => {
  const now = performance.now();
  // After a hitch the game slows down, so that no ball is lost unseen.
  game.advance(Math.min((now - lastTick) / 1000, 0.05));
  lastTick = now;
});
game.phaseChanged.connect((phase) => {
  if (phase === 'paused') clock.stop();
  else if (!clock.active) {
    lastTick = performance.now();
    clock.start();
  }
});

game.restart();
window.show();
