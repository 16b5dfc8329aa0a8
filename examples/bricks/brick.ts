import { type Point, Qt, type Rect } from 'qtnode';
import { QColor, QLinearGradient, type QPainter, QPen } from 'qtnode/gui';
import { QGraphicsItem } from 'qtnode/widgets';

export class Brick extends QGraphicsItem {
  #hitsLeft: number;

  constructor(
    readonly box: Rect,
    readonly color: string,
    hits: number,
  ) {
    super();
    this.#hitsLeft = hits;
    // Qt then calls `paint` only when the brick changes or the window is resized.
    this.setCacheMode(QGraphicsItem.DeviceCoordinateCache);
  }

  get centre(): Point {
    const { x, y, width, height } = this.box;
    return { x: x + width / 2, y: y + height / 2 };
  }

  /** Returns whether that breaks it. */
  takeHit(): boolean {
    this.update();
    return --this.#hitsLeft === 0;
  }

  override boundingRect(): Rect {
    return this.box;
  }

  override paint(painter: QPainter): void {
    const { x, y, width, height } = this.box;
    const color = new QColor(this.color);
    const gloss = new QLinearGradient(0, y, 0, y + height);
    gloss.setColorAt(0, color.lighter(135));
    gloss.setColorAt(0.25, color);
    gloss.setColorAt(1, color.darker(140));
    const isArmoured = this.#hitsLeft > 1;
    const inset = isArmoured ? 3.5 : 2;
    painter.setPen(isArmoured ? new QPen('#f2f4ff', 3) : new QPen(Qt.NoPen));
    painter.setBrush(gloss);
    painter.drawRoundedRect(
      { x: x + inset, y: y + inset, width: width - 2 * inset, height: height - 2 * inset },
      5,
      5,
    );
  }
}
