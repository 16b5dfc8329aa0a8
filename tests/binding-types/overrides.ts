import { deferred, Qt } from 'qtnode';
import {
  QAbstractItemModel,
  QAbstractListModel,
  type QEvent,
  QModelIndex,
  QObject,
  QRectF,
  QSize,
} from 'qtnode/core';
import { type QKeyEvent, type QMouseEvent, type QPainter, QValidator } from 'qtnode/gui';
import {
  QGraphicsItem,
  QGraphicsScene,
  QLabel,
  QLayout,
  type QLayoutItem,
  QLineEdit,
  QListView,
  QStyledItemDelegate,
  type QStyleOptionViewItem,
  QWidget,
} from 'qtnode/widgets';

export class Edit extends QLineEdit {
  protected override keyPressEvent(event: QKeyEvent): void {
    if (event.text() !== 'x') super.keyPressEvent(event);
  }
  override mousePressEvent = (event: QMouseEvent) => event.accept();
  override event(event: QEvent) {
    return super.event(event);
  }
  override get sizeHint() {
    return { width: super.sizeHint.width, height: 321 };
  }
}

export class Filter extends QObject {
  override eventFilter(watched: QObject, event: QEvent) {
    return watched instanceof QLabel && event.spontaneous();
  }
}

// An override may return either form, and a caller gets the class.
class Dot extends QGraphicsItem {
  override boundingRect() {
    return { x: 0, y: 0, width: 10, height: 10 };
  }
  override paint(painter: QPainter) {
    painter.fillRect(this.boundingRect(), 'red');
  }
}
class Square extends QGraphicsItem {
  override boundingRect() {
    return new QRectF(0, 0, 10, 10);
  }
}
export const items: QGraphicsItem[] = [new Dot(), new Square()];
new QGraphicsScene().addItem(new Dot());
items[0].boundingRect().width() satisfies number;
// @ts-expect-error The result is a QRectF, and not `any`.
items[0].boundingRect() satisfies string;

export class Tile extends QWidget {
  override get sizeHint() {
    return new QSize(20, 20);
  }
}

export class Delegate extends QStyledItemDelegate {
  override sizeHint(option: QStyleOptionViewItem, index: QModelIndex) {
    return { width: super.sizeHint(option, index).width(), height: 20 };
  }
  override createEditor(parent: QWidget, _option: QStyleOptionViewItem, index: QModelIndex) {
    return index.row() > 0 ? new QLineEdit(parent) : null;
  }
}

export abstract class Flow extends QLayout {
  items: QLayoutItem[] = [];
  override itemAt(index: number) {
    return this.items.at(index) ?? null;
  }
  override sizeHint() {
    return new QSize(1, 1);
  }
}
new QWidget().layout().itemAt(0).widget().show();
deferred(new QWidget().layout()).sizeHint() satisfies Promise<QSize>;

class Squares extends QAbstractListModel {
  override rowCount(parent: QModelIndex) {
    return parent.isValid() ? 0 : 3;
  }
  override data(index: QModelIndex, role: number) {
    return role === Qt.DisplayRole ? index.row() ** 2 : undefined;
  }
  override roleNames() {
    return { [Qt.DisplayRole as number]: 'square' };
  }
  grow() {
    this.beginInsertRows(new QModelIndex(), 3, 3);
    this.endInsertRows();
    this.dataChanged.emit(this.index(0), this.index(0));
  }
}
new QListView().setModel(new Squares());

// Only one of the overloads is virtual.
export class Tree extends QAbstractItemModel {
  override parent(child: QModelIndex) {
    return child.row() > 0 ? this.createIndex(0, 0) : new QModelIndex();
  }
  override data() {
    return undefined;
  }
}
new Squares().parent().objectName satisfies string;
new Squares().parent(new QModelIndex()).row() satisfies number;
// @ts-expect-error Neither overload takes a number.
new Squares().parent(1);

export class Upper extends QValidator {
  override validate(text: string, position: number): [number, string, number] {
    return [QValidator.Acceptable, text.toUpperCase(), position];
  }
  override fixup() {}
}

export class WrongWidget extends QWidget {
  // @ts-expect-error It gets a key event.
  override keyPressEvent(_event: QMouseEvent) {}
  // @ts-expect-error The name is misspelt.
  override paintEvnet() {}
  // @ts-expect-error A size is wanted.
  override get sizeHint() {
    return 'large';
  }
  // @ts-expect-error It must tell whether the event is handled.
  override event() {}
}

export class WrongItem extends QGraphicsItem {
  // @ts-expect-error A rectangle is wanted.
  override boundingRect() {
    return { x: 0, y: 0 };
  }
}
