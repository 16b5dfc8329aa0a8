// The snippets of docs/qt-classes.md.
import assert from 'node:assert/strict';
import { deferred, host, isDisposed, Qt } from 'qtnode';
import { QAbstractListModel, QLocale, QModelIndex, QTimer } from 'qtnode/core';
import { QColor, QPainter, QPen } from 'qtnode/gui';
import { QApplication, QInputDialog, QListView, type QMainWindow, QWidget } from 'qtnode/widgets';

class Swatch extends QWidget {
  override paintEvent() {
    using painter = new QPainter(this);
    painter.fillRect(0, 0, this.width, this.height, new QColor('teal'));
  }
}

export function aMenuThatShowsAWidget() {
  const window = host.window as QMainWindow;
  const action = window.menuBar().addMenu('Tools').addAction('Colour');
  action.triggered.connect(() => window.setCentralWidget(new Swatch()));

  action.trigger();
  assert.equal(window.centralWidget().grab().toImage().pixelColor(0, 0).name(), '#008080');
}

export function members() {
  const widget = new QWidget();
  widget.windowTitle = 'Notes';
  widget.resize({ width: 300, height: 200 });
  const pen = new QPen(Qt.red, 2, Qt.DashLine);
  const [count, isNumber] = QLocale.c().toInt('12');

  assert.deepEqual([widget.width, pen.color().name(), count, isNumber], [300, '#ff0000', 12, true]);
}

export function aModel() {
  class Names extends QAbstractListModel {
    readonly #names: string[] = [];

    override rowCount() {
      return this.#names.length;
    }

    override data(index: QModelIndex, role: number) {
      return role === Qt.DisplayRole ? this.#names[index.row()] : undefined;
    }

    add(name: string) {
      this.beginInsertRows(new QModelIndex(), this.#names.length, this.#names.length);
      this.#names.push(name);
      this.endInsertRows();
    }
  }

  const [view, names] = [new QListView(), new Names()];
  view.setModel(names);
  names.add('Ada');
  assert.equal(view.indexAt({ x: 2, y: 2 }).data(), 'Ada');
}

export async function aDialog() {
  const { window } = host;
  QTimer.singleShot(0, function close() {
    const dialog = QApplication.activeModalWidget();
    if (dialog) dialog.reject();
    else QTimer.singleShot(5, close);
  });

  const [name, isAccepted] = await deferred(QInputDialog).getText(window, 'Rename', 'Name:');

  assert.deepEqual([name, isAccepted], ['', false]);
}

export function whatHasGone() {
  const { list } = host.window;

  const item = list.item(0);
  list.clear();
  assert.ok(isDisposed(item));
  assert.throws(() => item.text(), { code: 'ERR_QTNODE_DISPOSED' });
}
