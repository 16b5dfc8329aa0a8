import { once } from 'node:events';
import { Worker } from 'node:worker_threads';
import { connect, deferred, dispose, host, isDisposed, loadUi, signal, type Ui_Game } from 'qtnode';
import { QRect, QTimer } from 'qtnode/core';
import { QColor, type QFont, QImage, QPainter, QPen } from 'qtnode/gui';
import { QFrame, QInputDialog, QLabel, type QMainWindow, QSpinBox, QWidget } from 'qtnode/widgets';

export class GameView extends QFrame {
  readonly scored = signal<[points: number, player: string]>();
  #points = 0;
  lives = 3;

  get points(): number {
    return this.#points;
  }

  score(): void {
    this.scored.emit(++this.#points, 'Ada');
  }
}

/** Its getters read the fields of a class that extends a bound one. */
export class Board {
  readonly view = new GameView();

  get summary(): string {
    return `${this.view.points} points, ${this.view.lives} lives`;
  }

  play(): void {
    this.view.score();
    this.view.lives--;
  }
}

export function titleOf(widget: QWidget): string {
  return widget.windowTitle;
}

export function thicker(pen: QPen): QPen {
  const result = new QPen(pen);
  result.setWidth(pen.width() + 1);
  return result;
}

export function redOf(colour: QColor): number {
  return colour.red();
}

export function sizeOf(font?: QFont): number {
  return font?.pointSize() ?? 0;
}

export function painterOn(image: QImage): QPainter {
  return new QPainter(image);
}

export function paint(): string {
  const image = new QImage(2, 2, QImage.Format_RGB32);
  let kept: QPainter;
  {
    using painter = new QPainter(image);
    painter.fillRect(new QRect(0, 0, 2, 2), new QColor('teal'));
    kept = painter;
  }
  return `${image.pixelColor(1, 1).name()} ${isDisposed(kept)}`;
}

export function useHost(): string {
  const window = host.window as QMainWindow;
  window.menuBar().addMenu('Tools');
  host.editor.textCursor().insertText('typed');
  window.setCentralWidget(host.editor);
  return `${host.editor.plainText} ${host.editor.revision} ${host.editor instanceof QWidget}`;
}

export async function importInWorker(): Promise<string> {
  const [error] = await once(new Worker(new URL('./worker.ts', import.meta.url)), 'error');
  return (error as Error).message;
}

// No function names it, and it has no parent.
const topLevel = new QTimer();
topLevel.objectName = 'topLevel';
const isTopLevelKept = new WeakRef(topLevel);

export function keepsTopLevel(): boolean {
  return isTopLevelKept.deref() !== undefined;
}

let form: Ui_Game | undefined;

export function promote(passesParent: boolean): string {
  class Orphan extends GameView {
    constructor() {
      super();
    }
  }
  form = loadUi<Ui_Game>('game.ui', null, { GameView: passesParent ? GameView : Orphan });
  const view = form.view as GameView;
  connect(view.scored, form.scoreLabel, 'setNum');
  view.score();
  const isPage = form.tabs.widget(0) === view && form.hint.parentWidget() === view;
  return `${view instanceof GameView} ${view.toolTip} ${isPage} ${form.scoreLabel.text}`;
}

export function scoreAgainAndClose(): string {
  (form!.view as GameView).score();
  const { text } = form!.scoreLabel;
  dispose(form!);
  return text;
}

export function promoteBadly(how: 'throws' | 'timer' | 'parent' | 'number' | 'disposes'): string {
  const outer = new QWidget();
  const classes = {
    throws: class extends QFrame {
      constructor() {
        super();
        throw new Error('no level');
      }
    },
    timer: QTimer,
    parent: function (parent: QWidget) {
      return parent;
    },
    number: 3,
    disposes: class extends QFrame {
      constructor() {
        super();
        dispose(outer);
      }
    },
  };
  try {
    return String(loadUi('game.ui', outer, { GameView: classes[how] as typeof QFrame }));
  } catch (error) {
    const { message, cause } = error as Error;
    return `${message}|${(cause as Error | undefined)?.message}|${isDisposed(outer) || outer.children().length}`;
  }
}

export function connectSlots(): string {
  const [source, copy, label] = [new QSpinBox(), new QSpinBox(), new QLabel()];
  const heard: unknown[] = [];
  const stop = connect(source.valueChanged, label, 'setNum');
  connect(source.valueChanged, copy, 'valueChanged');
  copy.valueChanged.connect((value) => heard.push(value));
  source.value = 4;
  heard.push(label.text);
  stop();
  source.value = 5;
  heard.push(label.text);

  const changed = signal<[number, string]>();
  connect(changed, label, 'clear');
  changed.emit(1, 'dropped');
  heard.push(label.text);
  dispose(label);
  changed.emit(2, 'unheard');
  [source, copy].forEach(dispose);
  return JSON.stringify(heard);
}

export function connectBadly(how: 'type' | 'name' | 'gone' | 'plain'): void {
  const [changed, label] = [signal<[boolean]>(), new QLabel()];
  if (how === 'gone') dispose(label);
  // @ts-expect-error A property is no slot.
  if (how === 'name') connect(changed, label, 'text');
  connect(changed, how === 'plain' ? ({} as QLabel) : label, 'setText');
  changed.emit(true);
}

/**
 * Is only checked.
 * @qtIgnore
 */
export async function ask(label: QLabel): Promise<unknown[]> {
  const [text]: [string, boolean] = await deferred(QInputDialog).getText(null, 'Name', 'Yours?');
  await deferred(label).resize(1, 2);
  await deferred(label).resize({ width: 1, height: 2 });
  // @ts-expect-error No overload takes it.
  await deferred(label).resize('wide');
  const red: number = await deferred(new QColor('red')).red();
  return [text, red];
}
