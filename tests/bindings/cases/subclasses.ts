import assert from 'node:assert/strict';
import { host, Qt } from 'qtnode';
import {
  QAbstractListModel,
  QAbstractTableModel,
  QCoreApplication,
  QEvent,
  QModelIndex,
  QObject,
  QRectF,
  QSortFilterProxyModel,
} from 'qtnode/core';
import {
  QColor,
  QImage,
  QKeyEvent,
  QPainter,
  QUndoCommand,
  QUndoStack,
  QValidator,
} from 'qtnode/gui';
import {
  QGraphicsItem,
  QGraphicsScene,
  QLabel,
  QLineEdit,
  QListView,
  QStyledItemDelegate,
  QStyleOptionViewItem,
  QTreeWidget,
  QTreeWidgetItem,
  QWidget,
} from 'qtnode/widgets';

const press = (target, text) =>
  QCoreApplication.sendEvent(target, new QKeyEvent(QEvent.KeyPress, Qt.Key_A, Qt.NoModifier, text));

export function overridesCallSuper() {
  class Edit extends QLineEdit {
    seen = [];
    keyPressEvent(event) {
      this.seen.push(event.text());
      if (event.text() !== 'x') super.keyPressEvent(event);
    }
    event(event) {
      if (event instanceof QKeyEvent && event.type() === QEvent.KeyPress) this.seen.push('event');
      return super.event(event);
    }
  }
  class Further extends Edit {}
  const edit = new Further();
  for (const text of 'axb') press(edit, text);
  assert.equal(edit.text, 'ab');
  assert.deepEqual(edit.seen, ['event', 'a', 'event', 'x', 'event', 'b']);
  assert.ok(edit instanceof Edit && edit instanceof QWidget && !(new QLineEdit() instanceof Edit));
  assert.equal(edit.absent, undefined);
  edit.added = 1;
  assert.equal(edit.added, 1);
}

export function aVirtualThatIsAPropertyIsAGetter() {
  class Tall extends QLabel {
    get sizeHint() {
      return { width: super.sizeHint.width, height: 321 };
    }
  }
  assert.deepEqual(host.window.hintOf(new Tall('a')), {
    width: new QLabel('a').sizeHint.width,
    height: 321,
  });
}

export function aFieldMayBeAnOverride() {
  class Edit extends QLineEdit {
    count = 0;
    keyPressEvent = () => void this.count++;
  }
  const edit = new Edit();
  press(edit, 'a');
  assert.deepEqual([edit.count, edit.text], [1, '']);
}

export async function anEventFilterSeesObjectsGrow({ collect }) {
  const seen = [];
  class Filter extends QObject {
    eventFilter(watched, event) {
      if (event.type() === QEvent.ChildAdded) seen.push(event.child());
      return event.type() === QEvent.KeyPress;
    }
  }
  const edit = new QLineEdit();
  edit.installEventFilter(new Filter());
  await collect();
  press(edit, 'a');
  assert.equal(edit.text, '');
  const menu = edit.createStandardContextMenu();
  assert.equal(seen[0], menu);
  assert.ok(menu.actions().length > 0);
}

export function modelsAndDelegates() {
  class Squares extends QAbstractTableModel {
    count = 3;
    rowCount(parent) {
      return parent.isValid() ? 0 : this.count;
    }
    columnCount() {
      return 1;
    }
    data(index, role) {
      return role === Qt.DisplayRole ? index.row() ** 2 : undefined;
    }
    grow() {
      this.beginInsertRows(new QModelIndex(), this.count, this.count++);
      this.endInsertRows();
      this.dataChanged.emit(this.index(0, 0), this.index(0, 0));
    }
  }
  class Even extends QSortFilterProxyModel {
    filterAcceptsRow(row, parent) {
      return this.sourceModel.index(row, 0, parent).data() % 2 === 0;
    }
  }
  const painted = new Set();
  class Delegate extends QStyledItemDelegate {
    paint(painter, option, index) {
      const own = new QStyleOptionViewItem(option);
      this.initStyleOption(own, index);
      painted.add(own.text);
      assert.equal(option.widget, view);
      painter.fillRect(option.rect, 'lime');
    }
  }
  const [model, even, view] = [new Squares(), new Even(), new QListView()];
  even.sourceModel = model;
  view.setModel(even);
  view.setItemDelegate(new Delegate());
  model.grow();
  model.grow();
  const image = view.grab().toImage();
  assert.deepEqual([...painted], ['0', '4', '16']);
  assert.equal(image.pixelColor(5, 5).name(), '#00ff00');
}

export async function anItemKeepsItsState({ collect }) {
  class Dot extends QGraphicsItem {
    colour = 'red';
    changes = [];
    boundingRect() {
      return new QRectF(0, 0, 10, 10);
    }
    paint(painter) {
      painter.fillRect(this.boundingRect(), new QColor(this.colour));
    }
    itemChange(change, value) {
      return change === QGraphicsItem.ItemPositionChange
        ? (value.setY(0), value)
        : super.itemChange(change, value);
    }
  }
  const scene = new QGraphicsScene(0, 0, 10, 10);
  scene.addItem(Object.assign(new Dot(), { colour: 'blue' }));
  await collect();
  const [dot] = scene.items();
  assert.ok(dot instanceof Dot);
  dot.setFlag(QGraphicsItem.ItemSendsGeometryChanges);
  dot.setPos(1, 5);
  assert.deepEqual([dot.x(), dot.y()], [1, 0]);
  const image = new QImage(10, 10, QImage.Format_RGB32);
  const painter = new QPainter(image);
  scene.render(painter);
  painter.end();
  assert.equal(image.pixelColor(5, 5).name(), '#0000ff');
}

export async function whatQtOwnsStillHasItsOverrides({ collect }) {
  const log = [];
  class Command extends QUndoCommand {
    redo() {
      log.push('redo');
    }
    undo() {
      log.push('undo');
    }
  }
  class ByLength extends QTreeWidgetItem {
    lessThan(other) {
      return this.text(0).length < other.text(0).length;
    }
  }
  const [stack, tree] = [new QUndoStack(), new QTreeWidget()];
  stack.push(new Command());
  tree.addTopLevelItems(['aaa', 'z'].map((text) => new ByLength([text])));
  await collect();
  stack.undo();
  tree.sortItems(0, Qt.AscendingOrder);
  assert.deepEqual([...log, tree.topLevelItem(0).text(0)], ['redo', 'undo', 'z']);
}

export function anOverrideGivesItsOutArguments() {
  class Upper extends QValidator {
    validate(text, position) {
      return [QValidator.Acceptable, text.toUpperCase(), position];
    }
  }
  const edit = new QLineEdit();
  edit.setValidator(new Upper());
  press(edit, 'a');
  assert.equal(edit.text, 'A');
}

export async function whatAnOverrideThrowsIsReported({ takeErrors }) {
  class Broken extends QLineEdit {
    keyPressEvent() {
      throw new RangeError('no keys');
    }
    get sizeHint() {
      return 'large';
    }
  }
  const edit = new Broken();
  press(edit, 'a');
  assert.match(await takeErrors(), /RangeError: no keys/);
  assert.deepEqual(host.window.hintOf(edit), new QLineEdit().sizeHint);
  assert.match(await takeErrors(), /Broken.sizeHint: the result expects QSize, got 'large'/);
}

export function mistakesInASubclass() {
  class NoRows extends QAbstractListModel {
    data() {}
  }
  assert.throws(
    () => new NoRows(),
    /QAbstractListModel is abstract. NoRows must have a method for each of: rowCount/,
  );
  class Columns extends NoRows {
    rowCount() {}
    columnCount() {}
  }
  assert.throws(
    () => new Columns(),
    /cannot override QAbstractListModel.columnCount: it is private/,
  );
  class NoSuper extends QWidget {
    constructor() {
      return Object.create(new.target.prototype);
    }
  }
  assert.throws(() => new NoSuper().show(), /expects a QWidget whose constructor has run/);
}
