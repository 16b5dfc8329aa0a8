import { Qt } from 'qtnode';
import { QPointF, QRectF } from 'qtnode/core';
import { QColor, type QMouseEvent, type QPainter, QPen } from 'qtnode/gui';
import { Plotter } from 'qtnode/plotter';

/** A plotter with units on its axes, which reads out each curve under the pointer. */
export class TracingPlotter extends Plotter {
  #pointerX: number | undefined;

  constructor() {
    super();
    this.mouseTracking = true;
  }

  override tickLabel(axis: number, value: number): string {
    return `${super.tickLabel(axis, value)} ${axis === Qt.Horizontal ? 's' : 'cm'}`;
  }

  override mouseMoveEvent(event: QMouseEvent): void {
    super.mouseMoveEvent(event);
    const position = event.position();
    this.#pointerX = this.plotArea().contains(position) ? position.x() : undefined;
    this.update();
  }

  override leaveEvent(): void {
    this.#pointerX = undefined;
    this.update();
  }

  override drawOverlay(painter: QPainter): void {
    super.drawOverlay(painter);
    if (this.#pointerX === undefined) return;

    const area = this.plotArea();
    const top = new QPointF(this.#pointerX, area.top());
    painter.setPen(new QColor('#6b7891'));
    painter.drawLine(top, new QPointF(top.x(), area.bottom()));

    const x = this.toPoint(top).x();
    const left = top.x() + (top.x() < area.right() - 90 ? 10 : -86);
    painter.setBrush(new QColor('#121722'));
    for (let index = 0; index < this.curveCount(); index++) {
      const curve = this.curve(index);
      const value = curve.valueAt(x);
      if (!Number.isFinite(value)) continue;
      const pixel = this.toPixel(new QPointF(x, value));
      const label = new QRectF(left, area.top() + 4 + 26 * index, 76, 22);
      painter.setPen(new QPen(curve.color, 1.2));
      if (area.contains(pixel)) painter.drawEllipse(pixel, 4.5, 4.5);
      painter.drawRoundedRect(label, 6, 6);
      painter.drawText(label, Qt.AlignCenter, `${value.toFixed(2)} cm`);
    }
  }
}
