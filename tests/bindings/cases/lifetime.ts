import assert from 'node:assert/strict';
import { dispose, host, isDisposed, Qt } from 'qtnode';
import {
  QBuffer,
  QCoreApplication,
  QEvent,
  QIODevice,
  QObject,
  QPersistentModelIndex,
  QStringListModel,
  QTextStream,
} from 'qtnode/core';
import { QImage, QPainter, QStandardItem, QStandardItemModel } from 'qtnode/gui';
import {
  QGraphicsRectItem,
  QGraphicsScene,
  QHBoxLayout,
  QLabel,
  QListView,
  QListWidget,
  QListWidgetItem,
  QTableWidget,
  QTableWidgetItem,
  QTreeWidget,
  QTreeWidgetItem,
  QWidget,
} from 'qtnode/widgets';

const gone = { code: 'ERR_QTNODE_DISPOSED' };

export async function aChildIsNeverCollected({ collect }) {
  class Tagged extends QLabel {
    tag = 'kept';
  }
  const page = new QWidget();
  const layout = new QHBoxLayout();
  layout.addWidget(new Tagged());
  await collect();
  page.setLayout(layout);
  host.window.adopt(new Tagged());
  await collect();
  assert.equal(layout.itemAt(0).widget().tag, 'kept');
  assert.ok(host.window.children().some((child) => child instanceof Tagged));
}

export async function whatIsFreeIsCollected({ collect }) {
  const parent = new QWidget();
  const scene = new QGraphicsScene();
  const made = (() => {
    const [orphan, former, item, shown] = [
      new QLabel(),
      new QLabel(parent),
      new QGraphicsRectItem(),
      new QLabel(),
    ];
    scene.addItem(item);
    shown.show();
    return [orphan, former, item, new QImage(), shown].map((object) => new WeakRef(object));
  })();
  const left = () => made.map((ref) => !!ref.deref());
  await collect();
  assert.deepEqual(left(), [false, true, true, false, true]);
  made[1].deref().setParent(null);
  scene.removeItem(made[2].deref());
  made[4].deref().close();
  await collect();
  assert.deepEqual(left(), [false, false, false, false, false]);
}

export async function aViewKeepsItsModel({ collect }) {
  const view = new QListView();
  view.setModel(new QStringListModel(['a']));
  const first = new WeakRef(view.model());
  await collect();
  assert.equal(view.model().rowCount(), 1);
  view.setModel(new QStringListModel());
  await collect();
  assert.equal(first.deref(), undefined);
}

export function anItemThatItsViewHasDeletedThrows() {
  const { list } = host.window;
  const [ofCpp, ofScript] = [list.item(0), new QListWidgetItem('mine', list)];
  host.window.refill();
  for (const item of [ofCpp, ofScript]) assert.throws(() => item.text(), gone);
  assert.ok(isDisposed(ofCpp));

  const scene = new QGraphicsScene();
  const shapes = [scene.addRect(0, 0, 1, 1), new QGraphicsRectItem()];
  scene.addItem(shapes[1]);
  scene.clear();
  for (const shape of shapes) assert.throws(() => shape.rect(), gone);

  const [tree, table, model] = [
    new QTreeWidget(),
    new QTableWidget(1, 1),
    new QStandardItemModel(1, 1),
  ];
  const leaf = new QTreeWidgetItem(new QTreeWidgetItem(tree));
  table.setHorizontalHeaderLabels(['a']);
  table.setItem(0, 0, new QTableWidgetItem('b'));
  model.setData(model.index(0, 0), 'c');
  const cells = [table.horizontalHeaderItem(0), table.item(0, 0), model.item(0, 0)];
  assert.deepEqual(
    cells.map((cell) => cell.text()),
    ['a', 'b', 'c'],
  );
  for (const owner of [tree, table, model]) owner.clear();
  for (const item of [leaf, ...cells])
    assert.throws(() => item.text(...(item === leaf ? [0] : [])), gone);
}

export async function anItemMovesBetweenOwners({ collect }) {
  const { list } = host.window;
  const other = new QListWidget();
  const item = list.takeItem(0);
  await collect();
  other.addItem(item);
  assert.throws(() => list.addItem(item), /has an owner already/);
  assert.throws(() => dispose(item), /belongs to Qt/);
  assert.equal(item.text(), 'one');
  other.clear();
  assert.throws(() => item.text(), gone);
  const twice = new QTreeWidgetItem();
  assert.throws(() => new QTreeWidget().addTopLevelItems([twice, twice]), /has an owner already/);
}

export async function bothSidesMayDelete({ collect }) {
  const parent = new QWidget();
  const [first, second] = [new QLabel(parent), new QLabel(parent)];
  dispose(first);
  host.window.destroyObject(parent);
  for (const object of [first, second, parent]) dispose(object);
  assert.throws(() => second.setText('a'), gone);
  const list = new QListWidget();
  const item = new QListWidgetItem('a', list);
  await collect();
  dispose(item);
  list.clear();
  await collect();
  assert.throws(() => dispose(host.window), /belongs to the host/);
}

export async function whatIsLentExpires({ takeErrors }) {
  let [event, painter] = [];
  class Careless extends QWidget {
    paintEvent(given) {
      [event, painter] = [given, new QPainter(this)];
      assert.throws(() => QCoreApplication.postEvent(this, given), /has an owner already/);
    }
  }
  const widget = new Careless();
  widget.grab();
  assert.throws(() => event.rect(), /QPaintEvent has been deleted, or was only lent/);
  assert.throws(() => painter.drawLine(0, 0, 1, 1), /QPainter.drawLine: the painter is not active/);
  assert.equal(await takeErrors(), '');
}

export async function aPostedEventIsQts({ collect }) {
  class Note extends QEvent {
    text = 'hello';
  }
  const heard = [];
  class Receiver extends QObject {
    customEvent(event) {
      heard.push(event, event.text);
    }
  }
  const receiver = new Receiver();
  QCoreApplication.postEvent(receiver, new Note(QEvent.User + 1));
  await collect();
  assert.equal(heard[1], 'hello');
  assert.throws(() => heard[0].type(), gone);
  assert.ok(!isDisposed(receiver));
}

export async function aDeviceOutlivesWhatUsesIt({ collect }) {
  const image = new QImage(4, 4, QImage.Format_RGB32);
  const painter = new QPainter(image);
  assert.throws(() => image.fill(Qt.red), /a painter is still at work/);
  dispose(image);
  painter.drawLine(0, 0, 3, 3);
  dispose(painter);

  const buffer = new QBuffer();
  buffer.open(QIODevice.WriteOnly);
  const stream = new QTextStream(buffer);
  host.window.destroyObject(buffer);
  assert.throws(() => stream.flush(), /uses an object that is gone/);
  await collect();
}

export function aStaleIndexThrows() {
  const model = new QStandardItemModel();
  const parent = new QStandardItem('parent');
  model.appendRow(parent);
  for (const text of 'abc') parent.appendRow(new QStandardItem(text));
  const top = model.index(0, 0);
  const [a, b, c] = [0, 1, 2].map((row) => model.index(row, 0, top));
  const lasting = new QPersistentModelIndex(c);
  model.removeRow(1, top);
  assert.deepEqual([top.data(), a.data(), lasting.data(), b.row()], ['parent', 'a', 'c', 1]);
  for (const index of [b, c]) assert.throws(() => index.data(), /QModelIndex is stale/);
  assert.throws(() => new QStringListModel().data(a), /of another model/);
  model.clear();
  assert.throws(() => model.data(a), /is stale/);
}

export function anIndexFromAnOverrideGoesStaleToo() {
  let kept;
  class Keeper extends QStringListModel {
    data(index, role) {
      return super.data((kept = index), role);
    }
  }
  const model = new Keeper(['a', 'b']);
  assert.equal(model.index(1, 0).data(), 'b');
  assert.equal(kept.data(), 'b');
  model.setStringList([]);
  assert.throws(() => kept.data(), /QModelIndex is stale/);
}

export async function anObjectMayEndInItsOwnOverride({ collect }) {
  class Brief extends QGraphicsRectItem {
    advance() {
      assert.throws(() => scene.clear(), /in the middle of a call/);
      for (const item of scene.items()) dispose(item);
    }
  }
  const scene = new QGraphicsScene();
  for (let i = 0; i < 50; i++) scene.addItem(new Brief());
  scene.advance();
  await collect();
  assert.equal(scene.items().length, 0);
}
