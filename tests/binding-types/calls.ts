import { connect, deferred, host, ListModel, loadUi, Qt, signal, TableModel } from 'qtnode';
import { QLocale, type QObject, QRect, QSize, QTimer } from 'qtnode/core';
import { QColor, QImage, QPainter, QPen, QTextCursor, QTextLayout } from 'qtnode/gui';
import {
  QAbstractButton,
  QApplication,
  QDialog,
  QGraphicsScene,
  QGraphicsTextItem,
  QInputDialog,
  QLabel,
  QListView,
  QListWidget,
  type QMainWindow,
  QMessageBox,
  QPushButton,
  QTextEdit,
  QVBoxLayout,
  QWidget,
} from 'qtnode/widgets';

class Swatch extends QWidget {
  override paintEvent() {
    using painter = new QPainter(this);
    painter.fillRect(0, 0, this.width, this.height, new QColor('teal'));
  }
}
const window = host.window as QMainWindow;
window
  .menuBar()
  .addMenu('Tools')
  .addAction('Colour')
  .triggered.connect(() => window.setCentralWidget(new Swatch()));

// A class where its base is wanted.
const [button, label, layout] = [new QPushButton('a'), new QLabel(), new QVBoxLayout(window)];
export const widgets: QWidget[] = [button, label, new Swatch(), new QListWidget(), window];
export const objects: QObject[] = [button, layout, new QTimer()];
layout.addWidget(button);
new QPainter(button).begin(new QImage(1, 1, QImage.Format_RGB32));
new QGraphicsScene().addItem(new QGraphicsTextItem('a'));
// @ts-expect-error A timer is no widget.
layout.addWidget(new QTimer());
// @ts-expect-error Qt would dereference it.
layout.addWidget(null);
// @ts-expect-error Nor is a plain object a widget.
layout.addWidget({});
// @ts-expect-error A layout is no paint device.
new QPainter(layout);
// @ts-expect-error Not every widget is a button.
export const narrowed: QPushButton = new QWidget();
// @ts-expect-error It is abstract.
new QAbstractButton();

// An object whose class TypeScript does not know.
layout.addWidget(loadUi('form.ui'));
layout.addWidget(window.findChild('name')!);
const modal = QApplication.activeModalWidget();
if (modal instanceof QMessageBox) modal.button(QMessageBox.No).click();

// Properties, values and enums.
label.size = new QSize(30, 20);
label.resize({ width: 31, height: 21 });
label.size.width satisfies number;
new QRect(0, 0, 2, 2).equals({ x: 0, y: 0, width: 2, height: 2 }) satisfies boolean;
new QPen('red', 2, Qt.DashLine).color().name() satisfies string;
new QTextEdit().textCursor().movePosition(QTextCursor.MoveOperation.Start, QTextCursor.KeepAnchor);
new QTextLayout.FormatRange().start satisfies number;
QLocale.c().toInt('12') satisfies [number, boolean];
// @ts-expect-error It is read-only.
label.width = 3;
// @ts-expect-error A property's getter is no method.
label.text();
// @ts-expect-error It takes a string.
button.setText(1);
// @ts-expect-error A size has a height.
label.resize({ width: 1 });
// @ts-expect-error There is no such key.
void QTextCursor.Strat;
// @ts-expect-error It is protected.
window.focusNextChild();

// Signals.
new QListWidget().currentItemChanged.connect((item) => item.text() satisfies string);
connect(signal<[score: number]>(), label, 'setNum');
connect(button.clicked, window, 'close');
button.clicked.connect((isChecked) => isChecked satisfies boolean);
button.clicked.emit();
// @ts-expect-error Its argument has no default.
button.toggled.emit();
// @ts-expect-error It carries a boolean.
button.toggled.connect((text: string) => text);
// @ts-expect-error There is no such slot.
connect(button.clicked, label, 'setNumber');

// Models.
const view = new QListView();
view.setModel(new ListModel(['a']));
view.setModel(new TableModel([{ name: 'Ada' }], { columns: [{ key: 'name' }] }));
view.setModel(null);
// @ts-expect-error An array is no model.
view.setModel(['a']);

// Calls that block.
deferred(QMessageBox).question(window, 'Title', 'Sure?') satisfies Promise<number>;
deferred(QInputDialog).getText(null, 'Title', 'Name') satisfies Promise<[string, boolean]>;
deferred(new QDialog()).exec() satisfies Promise<number>;
// @ts-expect-error The text is missing.
deferred(QMessageBox).question(window, 'Title');
