import { Qt } from 'qtnode';
import type { QRectF } from 'qtnode/core';
import { QFont, type QPainter, QPen, QRadialGradient } from 'qtnode/gui';
import { QGraphicsScene } from 'qtnode/widgets';
import { Effects } from './effects';
import { field } from './field';

const gridStep = 40;

function writeLine(painter: QPainter, text: string, y: number, size: number, color: string): void {
  const font = new QFont();
  font.setPixelSize(size);
  font.setBold(size > 20);
  painter.setFont(font);
  painter.setPen(color);
  painter.drawText({ ...field, y, height: 2 * size }, Qt.AlignCenter, text);
}

/** The scene, which paints what lies behind the items and in front of them. */
export class Arena extends QGraphicsScene {
  readonly effects = new Effects();
  #title = '';
  #hint = '';

  constructor() {
    super(field);
  }

  announce(title: string, hint: string): void {
    [this.#title, this.#hint] = [title, hint];
    this.update();
  }

  protected override drawBackground(painter: QPainter, exposed: QRectF): void {
    const { width, height } = field;
    const glow = new QRadialGradient(width / 2, height / 4, height);
    glow.setColorAt(0, '#232a63');
    glow.setColorAt(1, '#0c0f26');
    painter.fillRect(exposed, '#090b1a');
    painter.fillRect(field, glow);
    painter.setPen(new QPen('#0cffffff', 1));
    for (let x = gridStep; x < width; x += gridStep) painter.drawLine(x, 0, x, height);
    for (let y = gridStep; y < height; y += gridStep) painter.drawLine(0, y, width, y);
    painter.setPen(new QPen('#3a4494', 2));
    painter.drawLine(0, 0, width, 0);
    for (const x of [0, width]) painter.drawLine(x, 0, x, height);
  }

  protected override drawForeground(painter: QPainter): void {
    this.effects.paint(painter);
    if (!this.#title) return;
    painter.fillRect({ ...field, y: 340, height: 130 }, '#b0090b1a');
    writeLine(painter, this.#title, 344, 42, '#f2f4ff');
    writeLine(painter, this.#hint, 420, 16, '#9aa3d6');
  }
}
