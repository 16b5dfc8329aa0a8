// A widget and a menu of which the host knows nothing.
import { host, Qt } from 'qtnode';
import { type QMouseEvent, QPainter, QPainterPath, QPen } from 'qtnode/gui';
import { QMenu, QWidget } from 'qtnode/widgets';

class SketchPad extends QWidget {
  ink = 'teal';
  #strokes: { path: QPainterPath; ink: string }[] = [];

  clear(): void {
    this.#strokes = [];
    this.update();
  }

  override get sizeHint() {
    return { width: 300, height: 220 };
  }

  protected override mousePressEvent(event: QMouseEvent): void {
    this.#strokes.push({ path: new QPainterPath(event.position()), ink: this.ink });
  }

  protected override mouseMoveEvent(event: QMouseEvent): void {
    this.#strokes.at(-1)?.path.lineTo(event.position());
    this.update();
  }

  protected override paintEvent(): void {
    using painter = new QPainter(this);
    painter.setRenderHint(QPainter.Antialiasing);
    painter.fillRect(this.rect, 'white');
    for (const { path, ink } of this.#strokes)
      painter.strokePath(path, new QPen(ink, 4, Qt.SolidLine, Qt.RoundCap, Qt.RoundJoin));
  }
}

const pad = new SketchPad();
pad.windowTitle = 'Sketch';
host.area.addSubWindow(pad).show();

// As the pad's child, the menu goes when the sub-window is closed.
const menu = new QMenu('S&ketch', pad);
for (const ink of ['Teal', 'Orange', 'Purple']) menu.addAction(`&${ink}`, () => (pad.ink = ink));
menu.addSeparator();
menu.addAction('&Clear', () => pad.clear());
host.window.menuBar().addMenu(menu);
