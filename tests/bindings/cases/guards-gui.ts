import assert from 'node:assert/strict';
import { dispose, isDisposed } from 'qtnode';
import {
  QAccessible,
  QImage,
  QOpenGLFunctions,
  QPainter,
  QStandardItem,
  QStandardItemModel,
  QTextCursor,
  QTextDocument,
  QTextLayout,
  QTextLine,
  QUndoCommand,
  QUndoStack,
} from 'qtnode/gui';
import { QPushButton } from 'qtnode/widgets';

const refused = (message: RegExp) => ({ name: 'RangeError', message });
const gone = { code: 'ERR_QTNODE_DISPOSED' };

export function aBlockLastsUntilItIsRemoved() {
  const document = new QTextDocument('one\ntwo\nthree');
  const block = document.findBlockByNumber(1);
  const fragment = block.begin().fragment();
  assert.equal(fragment.text(), 'two');
  new QTextCursor(document).insertText('zero\n');
  assert.equal(block.text(), 'two');
  assert.throws(() => fragment.text(), gone);
  document.clear();
  assert.throws(() => block.text(), gone);

  const first = document.begin();
  dispose(document);
  assert.throws(() => first.text(), gone);
}

export function aLineLastsUntilItsLayoutIsCleared() {
  assert.throws(() => new QTextLine(), /only its document or its layout/);
  const layout = new QTextLayout('one two three');
  layout.endLayout();
  layout.beginLayout();
  const line = layout.createLine();
  line.setLineWidth(10);
  layout.createLine().setLineWidth(10);
  layout.endLayout();
  assert.equal(line.textStart(), 0);
  assert.throws(() => layout.lineAt(9).width(), refused(/not valid/));
  layout.clearLayout();
  assert.throws(() => line.textStart(), gone);
}

export async function aCommandBelongsToItsParent({ collect }) {
  let done = 0;
  class Step extends QUndoCommand {
    redo() {
      ++done;
    }
  }
  const [stack, macro] = [new QUndoStack(), new QUndoCommand('macro')];
  new Step(macro);
  const step = new Step(macro);
  await collect();
  assert.throws(() => stack.push(step), /has an owner already/);
  stack.push(macro);
  assert.equal(done, 2);
  stack.clear();
  assert.ok(isDisposed(step));
}

export async function anItemLeavesItsOwnerWhenItIsDeleted({ collect }) {
  const [parent, child, header, prototype] = ['a', 'b', 'c', 'd'].map(
    (text) => new QStandardItem(text),
  );
  parent.appendRow(child);
  assert.throws(() => child.appendRow(parent), refused(/inside itself/));
  dispose(child);
  assert.equal(parent.child(0), null);

  const model = new QStandardItemModel(1, 1);
  model.setHorizontalHeaderItem(0, header);
  dispose(header);
  assert.equal(model.horizontalHeaderItem(0), null);
  model.setItemPrototype(prototype);
  assert.throws(() => dispose(prototype), /belongs to Qt/);
  await collect();
}

export function hugeSizesAreRefused() {
  assert.throws(() => new QStandardItemModel().setRowCount(2 ** 31 - 1), refused(/too large/));
  assert.throws(
    () => new QImage(1, 1, QImage.Format_Indexed8).setColorCount(2 ** 31 - 1),
    refused(/too large/),
  );
}

export function paintingNeedsItsMachinery() {
  assert.throws(() => new QOpenGLFunctions().glFlush(), refused(/no OpenGL context/));
  const painter = new QPainter(new QImage(4, 4, QImage.Format_ARGB32));
  assert.throws(() => painter.paintEngine().end(), /belongs to Qt/);
  painter.end();
}

export function anAccessibleInterfaceEndsWithItsObject() {
  const button = new QPushButton('Go');
  const accessible = QAccessible.queryAccessibleInterface(button);
  assert.equal(accessible.text(QAccessible.Name), 'Go');
  dispose(button);
  assert.throws(() => accessible.text(QAccessible.Name), gone);
}
