// work.py does the same. Each gives nanoseconds for one step.
import assert from 'node:assert/strict';
import { setImmediate as nextTurn } from 'node:timers/promises';
import { QAbstractListModel, QCoreApplication, QEvent, QObject, QPoint, Qt } from 'qtnode/core';
import { QPainter } from 'qtnode/gui';
import { QGraphicsRectItem, QGraphicsScene, QWidget } from 'qtnode/widgets';

/** The loop turns between the rounds, so that releasing what they have made is counted. */
async function timed(steps, rounds, round) {
  for (let i = 0; i < rounds / 4; i++) await nextTurn(round());
  const start = process.hrtime.bigint();
  for (let i = 0; i < rounds; i++) await nextTurn(round());
  return Number(process.hrtime.bigint() - start) / rounds / steps;
}

export async function valueCall() {
  const point = new QPoint();
  const time = await timed(100_000, 20, () => {
    for (let i = 0; i < 100_000; i++) point.setX(i);
  });
  assert.equal(point.x(), 99_999);
  return time;
}

export async function widgetCall() {
  const parent = new QWidget();
  const child = new QWidget(parent);
  return timed(100_000, 20, () => {
    for (let i = 0; i < 100_000; i++) if (!parent.isAncestorOf(child)) throw new Error('no child');
  });
}

export async function newValue() {
  const widget = new QWidget();
  const point = new QPoint(1, 2);
  return timed(10_000, 40, () => {
    for (let i = 0; i < 10_000; i++) widget.mapToParent(point);
  });
}

export async function override() {
  let calls = 0;
  class Mover extends QGraphicsRectItem {
    advance() {
      calls++;
    }
  }
  const scene = new QGraphicsScene();
  for (let i = 0; i < 100; i++) scene.addItem(new Mover());
  const time = await timed(20_000, 20, () => {
    for (let i = 0; i < 100; i++) scene.advance();
  });
  assert.equal(calls, 25 * 20_000);
  return time;
}

export async function eventOverride() {
  let calls = 0;
  class Receiver extends QObject {
    event(event) {
      calls += Number(event.type() === QEvent.User);
      return true;
    }
  }
  const [receiver, event] = [new Receiver(), new QEvent(QEvent.User)];
  const time = await timed(20_000, 20, () => {
    for (let i = 0; i < 20_000; i++) QCoreApplication.sendEvent(receiver, event);
  });
  assert.equal(calls, 25 * 20_000);
  return time;
}

export async function indexOverride() {
  let calls = 0;
  class Numbers extends QAbstractListModel {
    rowCount() {
      return 20_000;
    }
    data(index) {
      calls++;
      return index.row();
    }
  }
  const model = new Numbers();
  const time = await timed(20_000, 20, () => model.match(model.index(0, 0), Qt.DisplayRole, -1));
  assert.equal(calls, 25 * 20_000);
  return time;
}

export async function paint() {
  let calls = 0;
  class Lines extends QWidget {
    paintEvent() {
      calls++;
      const painter = new QPainter(this);
      for (let y = 0; y < 100; y++)
        for (let x = 0; x < 100; x++) painter.drawLine(x, y, x + 3, y + 2);
      painter.end();
    }
  }
  const widget = new Lines();
  widget.resize(110, 110);
  const time = await timed(1, 100, () => widget.grab());
  assert.equal(calls, 125);
  return time;
}
