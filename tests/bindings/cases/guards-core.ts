import assert from 'node:assert/strict';
import { dispose, Qt } from 'qtnode';
import {
  QAbstractListModel,
  QBitArray,
  QCborArray,
  QCoreApplication,
  QEvent,
  QIdentityProxyModel,
  QItemSelection,
  QMargins,
  QMetaObject,
  QModelIndex,
  QObject,
  QRandomGenerator,
  QSequentialAnimationGroup,
  QSortFilterProxyModel,
  QStringListModel,
} from 'qtnode/core';
import { QKeyEvent, QMouseEvent } from 'qtnode/gui';

const refused = (message: RegExp) => ({ name: 'RangeError', message });

export function containersCheckTheirIndexes() {
  const bits = new QBitArray(4);
  assert.throws(() => bits.fill(true, -1, 2), refused(/out of range/));
  assert.throws(() => bits.fill(true, 2, 5), refused(/out of range/));
  bits.fill(true, 1, 4);
  assert.equal(bits.count(true), 3);

  const array = new QCborArray();
  assert.throws(() => array.takeLast(), refused(/empty/));
  array.insert(-1, 'appended');
  assert.throws(() => array.removeAt(1), refused(/out of range/));
}

export function arithmeticCannotTrapOrSpin() {
  assert.throws(() => new QMargins(1, 2, 3, 4).divide(0), refused(/divided/));
  const generator = new QRandomGenerator(1);
  assert.throws(() => generator.bounded(1, 1), refused(/empty/));
  assert.equal(generator.bounded(-3, -2), -3);
  assert.equal(generator.bounded(1), 0);
}

export function anEventHasTheClassOfItsType() {
  for (const type of [QEvent.MouseButtonPress, QEvent.MetaCall, QEvent.DeferredDelete])
    assert.throws(() => new QEvent(type), refused(/another class of event/));
  const at = { x: 0, y: 0 };
  assert.throws(
    () => new QMouseEvent(QEvent.KeyPress, at, at, Qt.LeftButton, Qt.LeftButton, Qt.NoModifier),
    refused(/another class of event/),
  );
  for (const event of [
    new QEvent(QEvent.LanguageChange),
    new QEvent(QEvent.User + 1),
    new QKeyEvent(QEvent.KeyPress, Qt.Key_A, Qt.NoModifier),
  ])
    QCoreApplication.sendEvent(new QObject(), event);
}

export function objectsMakeNoRings() {
  const [outer, inner] = [new QSequentialAnimationGroup(), new QSequentialAnimationGroup()];
  outer.addAnimation(inner);
  assert.throws(() => inner.addAnimation(outer), refused(/inside itself/));

  const [first, second] = [new QIdentityProxyModel(), new QSortFilterProxyModel()];
  second.setSourceModel(first);
  assert.throws(() => first.setSourceModel(second), refused(/its own source/));
}

export function metaObjectsMakeNoRawCalls() {
  assert.throws(() => new QMetaObject(), /machinery/);
  assert.throws(() => QMetaObject.connect(new QObject(), 0, new QObject(), 0), /not bound/);
  assert.throws(() => QCoreApplication.instance().deleteLater(), refused(/a part of/));
}

export function changesToAModelComeInPairs() {
  class Rows extends QAbstractListModel {
    rowCount() {
      return 3;
    }
    data() {
      return undefined;
    }
  }
  const [model, root] = [new Rows(), new QModelIndex()];
  assert.throws(() => model.endInsertRows(), refused(/beginInsertRows must come first/));
  assert.throws(() => model.beginInsertRows(root, 4, 4), refused(/out of range/));
  assert.throws(() => model.beginRemoveRows(root, 2, 3), refused(/out of range/));
  model.beginInsertRows(root, 3, 3);
  assert.throws(() => model.endRemoveRows(), refused(/beginRemoveRows must come first/));
  model.endInsertRows();

  assert.equal(model.beginMoveRows(root, 0, 0, root, 1), false);
  assert.throws(() => model.endMoveRows(), refused(/beginMoveRows must come first/));
  assert.equal(model.beginMoveRows(root, 0, 0, root, 2), true);
  model.endMoveRows();
}

export function indexesStayWithTheirModel() {
  const [model, other] = [new QStringListModel(['a']), new QStringListModel(['b'])];
  const proxy = new QSortFilterProxyModel();
  proxy.setSourceModel(model);
  const selectionOf = (source) => new QItemSelection(source.index(0, 0), source.index(0, 0));
  assert.throws(() => model.mimeData([other.index(0, 0)]), refused(/another model/));
  assert.throws(() => proxy.mapSelectionToSource(selectionOf(model)), refused(/another model/));
  assert.throws(() => proxy.mapSelectionFromSource(selectionOf(other)), refused(/another model/));
  assert.equal(proxy.mapSelectionFromSource(selectionOf(model)).size(), 1);
  assert.throws(() => proxy.createIndex(0, 0, 1), refused(/point into it/));
}

export function anIndexOfAProxyEndsWithTheSource() {
  const [source, proxy] = [new QStringListModel(['a']), new QSortFilterProxyModel()];
  proxy.setSourceModel(source);
  const index = proxy.index(0, 0);
  dispose(source);
  assert.throws(() => index.parent(), { code: 'ERR_QTNODE_DISPOSED' });
}
