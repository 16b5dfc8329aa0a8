import assert from 'node:assert/strict';
import { dispose, Qt } from 'qtnode';
import { QCoreApplication } from 'qtnode/core';
import { QPainter, QPaintEvent } from 'qtnode/gui';
import {
  QApplication,
  QGraphicsLinearLayout,
  QGraphicsRectItem,
  QGraphicsWidget,
  QGridLayout,
  QHBoxLayout,
  QHeaderView,
  QLabel,
  QListWidget,
  QListWidgetItem,
  QProxyStyle,
  QTableView,
  QTableWidget,
  QTableWidgetItem,
  QTabWidget,
  QTreeWidgetItem,
  QVBoxLayout,
  QWidget,
} from 'qtnode/widgets';

const refused = (message: RegExp) => ({ name: 'RangeError', message });
const ring = refused(/inside itself/);

export function nothingGoesInsideItself() {
  const page = new QWidget();
  const tabs = new QTabWidget(page);
  assert.throws(() => tabs.addTab(page, 'page'), ring);
  const loose = new QHBoxLayout();
  loose.addWidget(page);
  assert.throws(() => page.setLayout(loose), ring);
  const [outer, inner] = [new QVBoxLayout(page), new QHBoxLayout()];
  outer.addLayout(inner);
  assert.throws(() => inner.addWidget(page), ring);
  assert.throws(() => inner.addLayout(outer), ring);

  const [branch, leaf] = [new QTreeWidgetItem(), new QTreeWidgetItem()];
  branch.addChild(leaf);
  assert.throws(() => leaf.addChildren([branch]), ring);
  const shape = new QGraphicsRectItem();
  assert.throws(() => shape.setParentItem(new QGraphicsRectItem(shape)), ring);
}

export function aWidgetKeepsItsParts() {
  const view = new QTableView();
  assert.throws(() => view.viewport().deleteLater(), refused(/a part of/));
  assert.throws(() => view.horizontalHeader().setParent(null), refused(/a part of/));
  assert.throws(() => view.setSelectionModel(null), TypeError);
  const header = new QHeaderView(Qt.Horizontal, view);
  view.setHorizontalHeader(header);
  assert.throws(() => dispose(header), /belongs to/);
  assert.throws(() => header.setSectionResizeMode(0, QHeaderView.Stretch), refused(/out of range/));
  assert.throws(() => new QProxyStyle(QApplication.style()), /has an owner already/);
  assert.throws(() => view.mapTo(new QWidget(), { x: 0, y: 0 }), refused(/no ancestor/));
}

export function layoutsCheckTheirIndexes() {
  const [box, grid] = [new QHBoxLayout(), new QGridLayout()];
  assert.throws(() => box.insertWidget(1, new QLabel()), refused(/out of range/));
  box.insertWidget(-1, new QLabel());
  assert.throws(() => grid.setRowStretch(-1, 1), refused(/out of range/));
  grid.addWidget(new QLabel(), 2, 0, -1, -1);
  assert.deepEqual([box.count(), grid.count()], [1, 1]);
}

export function aLayoutAndItsWidgetsOutliveEachOther() {
  const [layout, label] = [new QHBoxLayout(), new QLabel()];
  layout.addWidget(label);
  dispose(label);
  assert.equal(layout.count(), 0);

  const widget = new QGraphicsWidget();
  dispose(new QGraphicsLinearLayout(widget));
  assert.equal(widget.layout, null);
}

export async function anItemCannotClearItsView({ takeErrors }) {
  const list = new QListWidget();
  class Hasty extends QListWidgetItem {
    setData() {
      list.clear();
    }
  }
  list.addItem(new Hasty());
  list.item(0).setText('text');
  assert.match(await takeErrors(), /in the middle of a call to a QListWidgetItem/);
  assert.equal(list.count, 1);
}

export function aTableTakesItemsOnlyForItsCells() {
  const [table, item] = [new QTableWidget(), new QTableWidgetItem()];
  assert.throws(() => table.setItem(0, 0, item), refused(/out of range/));
  new QTableWidget(1, 1).setItem(0, 0, item);
}

export function aWidgetWithNoParentIsAWindow() {
  assert.throws(() => new QLabel(null, Qt.Dialog & ~Qt.Window), refused(/no type of window/));
  assert.ok(new QLabel(null, Qt.FramelessWindowHint).isWindow());
  assert.throws(() => new QWidget().overrideWindowFlags(Qt.Widget), refused(/no type of window/));
}

export function onlyQtBeginsPainting() {
  const label = new QLabel();
  const event = new QPaintEvent(label.rect);
  assert.throws(() => label.paintEvent(event), refused(/Call update/));
  assert.throws(() => QCoreApplication.sendEvent(label, event), refused(/Call update/));
  assert.throws(() => label.render(new QPainter()), refused(/not active/));
}
