import assert from 'node:assert/strict';
import { deferred, dispose, host, ListModel, Qt, TableModel } from 'qtnode';
import {
  QDateTime,
  QEvent,
  QLocale,
  QObject,
  QPoint,
  QPointF,
  QRect,
  QSize,
  QTimer,
  QUrl,
} from 'qtnode/core';
import {
  QBrush,
  QColor,
  QGuiApplication,
  QIcon,
  QImage,
  QIntValidator,
  QKeySequence,
  QPaintDevice,
  QPen,
  QPixmap,
  QPolygon,
  qRgb,
  QStandardItem,
  QStandardItemModel,
  QTextCursor,
  QTextLayout,
  QTransform,
  QValidator,
} from 'qtnode/gui';
import {
  QAbstractButton,
  QApplication,
  QDialog,
  QGraphicsItem,
  QGraphicsScene,
  QGraphicsTextItem,
  QInputDialog,
  QLabel,
  QListView,
  QMainWindow,
  QMessageBox,
  QPushButton,
  QSlider,
  QStyleOptionButton,
  QTableView,
  QTextEdit,
  QVBoxLayout,
  QWidget,
} from 'qtnode/widgets';

export function hostObjectsGainMembers() {
  const { window } = host;
  assert.ok(window instanceof QMainWindow && window instanceof QPaintDevice);
  assert.ok(!(window instanceof QDialog));
  let count = 0;
  const action = window.menuBar().addMenu('Tools').addAction('Colour');
  action.triggered.connect(() => count++);
  window.addAction('Other', () => (count += 10)).trigger();
  action.trigger();
  assert.equal(count, 11);
  assert.equal(window.menuBar().actions()[0].text, 'Tools');
}

export function aHostsSlotKeepsItsBasesOverloads() {
  assert.equal(host.window.update('it'), 'updated it');
  assert.equal(host.window.update(0, 0, 1, 1), undefined);
  assert.throws(() => host.window.nothing, /Window has no member named 'nothing'/);
}

export function propertiesKeepTheirPlainForm() {
  const label = new QLabel('a');
  label.size = new QSize(30, 20);
  assert.deepEqual(label.size, { width: 30, height: 20 });
  label.resize({ width: 31, height: 21 });
  assert.equal(label.width, 31);
  assert.equal(typeof label.font, 'string');
  assert.throws(() => (label.width = 3), /read-only/);
  assert.ok(label.mapToParent({ x: 1, y: 2 }) instanceof QPoint);
  assert.ok(label.mapToParent({ x: 1.5, y: 2 }) instanceof QPointF);
  assert.ok(label.palette.color(0) instanceof QColor);
}

export function aHostsPropertiesTakeEitherForm() {
  const { window } = host;
  window.tint = new QColor(1, 2, 3);
  assert.equal(window.tint, '#010203');
  window.tint = 'red';
  assert.equal(window.tint, '#ff0000');
  const pixmap = new QPixmap(4, 4);
  pixmap.fill(Qt.red);
  window.badge = new QIcon(pixmap);
  assert.equal(window.badge.pixmap(4).toImage().pixel(0, 0), qRgb(255, 0, 0));
}

export function valuesAreCopied() {
  const pen = new QPen(new QColor('red'));
  pen.color().setBlue(255);
  assert.equal(pen.color().name(), '#ff0000');
  assert.ok(new QRect(0, 0, 2, 2).equals({ x: 0, y: 0, width: 2, height: 2 }));
  const transform = new QTransform();
  assert.equal(transform.translate(1, 2).scale(2, 2), transform);
  assert.equal(new QUrl('https://example.org/a').host(), 'example.org');
  assert.equal(QDateTime.fromSecsSinceEpoch(0).secsTo(new Date(5000)), 5n);
  assert.equal(new QKeySequence(Qt.Key_F5).toString(), 'F5');
  assert.deepEqual(
    new QPolygon([{ x: 1, y: 2 }]).toList().map((point) => point.y()),
    [2],
  );
}

export function enumsThatShareANumberAreToldApart() {
  assert.equal(new QPen(Qt.DashLine).style(), Qt.DashLine);
  assert.equal(new QBrush(Qt.white).color().name(), '#ffffff');
  assert.equal(new QPen(Qt.black).style(), Qt.SolidLine);
  assert.equal(new QBrush(Qt.Dense2Pattern).style(), Qt.Dense2Pattern);
  assert.throws(() => new QBrush(5), /a number could be for/);
  const image = new QImage(1, 1, QImage.Format_ARGB32);
  image.fill(0);
  assert.equal(image.pixel(0, 0), 0);
  image.fill(Qt.blue);
  assert.equal(image.pixelColor(0, 0).name(), '#0000ff');
}

export function outArgumentsJoinTheResult() {
  assert.deepEqual(QLocale.c().toInt('12'), [12, true]);
  assert.deepEqual(new QColor(1, 2, 3).getRgb(), [1, 2, 3, 255]);
  assert.deepEqual(new QIntValidator(0, 9).validate('5', 1), [QValidator.Acceptable, '5', 1]);
}

export function fieldsEnumsAndNestedClasses() {
  const option = new QStyleOptionButton();
  option.text = 'a';
  option.rect.setWidth(7);
  assert.deepEqual([option.text, option.rect.width()], ['a', 7]);
  assert.equal(QTextCursor.MoveOperation.Start, QTextCursor.Start);
  assert.equal(new QTextLayout.FormatRange().start, 0);
  assert.equal(new QLabel().Box, QLabel.Box);
}

export function theUsualThingsOfAWidgetsProgram() {
  const edit = new QTextEdit();
  edit.setPlainText('world');
  const cursor = edit.textCursor();
  cursor.movePosition(QTextCursor.Start);
  cursor.insertText('hello ');
  assert.equal(edit.plainText, 'hello world');
  const page = new QWidget();
  new QVBoxLayout(page).addWidget(edit);
  assert.equal(edit.parent(), page);
  assert.equal(page.layout().itemAt(0).widget(), edit);
  assert.equal(page.findChildren().includes(edit), true);
  QGuiApplication.clipboard().setText('copied');
  assert.equal(QApplication.clipboard().text(), 'copied');
  const { list } = host.window;
  list.currentRow = 1;
  assert.equal(list.model().data(list.currentIndex()), 'two');
  assert.equal(list.currentItem().text(), 'two');
  assert.equal(list.currentItem(), list.item(1));
}

export function signalsCarryBoundObjects() {
  const { list } = host.window;
  const heard = [];
  list.currentItemChanged.connect((item, previous) => heard.push(item.text(), previous));
  list.selectionModel().currentChanged.connect((index) => heard.push(index.row()));
  list.setCurrentRow(2);
  assert.deepEqual(heard, ['three', null, 2]);
}

export function variantsKeepTheirClass() {
  const model = new QStandardItemModel();
  model.appendRow(new QStandardItem('a'));
  assert.ok(model.setData(model.index(0, 0), new QBrush(Qt.red), Qt.BackgroundRole));
  assert.equal(model.item(0).background().color().name(), '#ff0000');
  assert.ok(model.index(0, 0).data(Qt.BackgroundRole) instanceof QBrush);
  assert.equal(String(model.roleNames()[Qt.DisplayRole]), 'display');
}

export function anObjectIsOneAsEachOfItsBases() {
  const scene = new QGraphicsScene();
  const text = new QGraphicsTextItem('a');
  scene.addItem(text);
  text.setPos(3, 4);
  assert.ok(text instanceof QGraphicsItem && text instanceof QObject);
  assert.equal(scene.items()[0], text);
  assert.equal(text.scenePos().y(), 4);
  assert.equal(scene.addRect(0, 0, 5, 6).rect().height(), 6);
}

export async function aScriptsModelIsSetOnAView({ collect }) {
  const view = new QListView();
  const model = new ListModel(['a', 'b']);
  view.setModel(model);
  await collect();
  assert.equal(view.model(), model);
  assert.equal(view.indexAt({ x: 2, y: 2 }).model(), model);
  assert.equal(view.indexAt({ x: 2, y: 2 }).siblingAtRow(1).data(), 'b');

  const empty = new ListModel();
  view.setModel(empty);
  empty.push({ name: 'Ada' });
  const table = new QTableView();
  table.setModel(new TableModel([], { columns: [{ key: 'name' }, { key: 'age' }] }));
  table.model().push({ name: 'Ada', age: 36 });
  await collect();
  assert.equal(view.indexAt({ x: 2, y: 2 }).data(), 'Ada');
  assert.equal(table.indexAt({ x: 2, y: 2 }).siblingAtColumn(1).data(), 36);
}

export async function nodeRunsWhileADeferredCallBlocks() {
  const answer = deferred(QMessageBox).question(null, 'Title', 'Sure?');
  while (!QApplication.activeModalWidget()) await new Promise((resolve) => setTimeout(resolve, 5));
  QApplication.activeModalWidget().button(QMessageBox.No).click();
  assert.equal(await answer, QMessageBox.No);

  const text = deferred(QInputDialog).getText(null, 'Title', 'Name');
  while (!QApplication.activeModalWidget()) await new Promise((resolve) => setTimeout(resolve, 5));
  QApplication.activeModalWidget().setTextValue('Ada');
  QApplication.activeModalWidget().accept();
  assert.deepEqual(await text, ['Ada', true]);

  const dialog = new QDialog();
  QTimer.singleShot(5, () => dialog.done(7));
  assert.equal(await deferred(dialog).exec(), 7);
}

export async function anotherThreadsObjectKeepsItsPromises() {
  const { distant } = host.window;
  assert.equal(await distant.interval, 0);
  assert.equal(await distant.stop(), undefined);
  assert.throws(() => distant.timerId(), /belongs to another thread/);
  assert.throws(() => new QObject(distant), /belongs to another thread/);
}

export function hotCallsCheckAsMuch() {
  const slider = new QSlider();
  const label = new QLabel();
  for (let i = 0; i < 1000; i++) {
    slider.setRange(0, i);
    slider.value = i;
    assert.equal(slider.value, i);
    label.setNum(i % 2 ? i : i + 0.5);
    assert.equal(label.text, String(i % 2 ? i : i + 0.5));
  }
  assert.throws(
    () => slider.setRange(0, 0.5),
    /QAbstractSlider.setRange: argument 2 \(max\) expects Int, got 0.5/,
  );
  assert.throws(
    () => slider.setRange.call(label, 0, 1),
    /expected a QAbstractSlider, got a QLabel/,
  );
  assert.throws(() => slider.setRange.call({}, 0, 1), /this expects a QAbstractSlider/);
}

export function smallValuesWorkInHotLoopsAndThroughPointers() {
  const [sum, turn] = [new QPointF(), new QTransform()];
  for (let i = 0; i < 1000; i++)
    assert.equal(sum.add(turn.translate(1, 0).map(new QPointF(0, 0.5))), sum);
  assert.deepEqual([sum.x(), sum.y()], [500_500, 500]);
  const square = new QPolygon(new QRect(0, 0, 2, 2));
  assert.ok(QTransform.squareToQuad(square, turn));
  assert.equal(turn.m11(), 2);
  assert.equal(QTransform.squareToQuad(square)[1].m22(), 2);
  class Place extends QPoint {
    name = 'here';
  }
  const place = new Place(1, 2);
  place.setX(5);
  assert.deepEqual([place.name, new QPoint(place).x()], ['here', 5]);
  dispose(place);
  assert.throws(() => place.x(), /has been deleted/);
}

export function mistakesNameTheirCause() {
  const button = new QPushButton();
  assert.throws(() => button.setText(1), /setText: argument 1 \(text\) expects string, got 1/);
  assert.throws(() => button.setText(), /expects \(text: string\), got 0 argument/);
  assert.throws(() => button.resize('a'), /argument 1 \(arg1\) expects QSize/);
  assert.throws(() => new QVBoxLayout().addWidget(null), /expects QWidget, got null/);
  assert.throws(() => button.setAttribute(9999), /expects Qt.WidgetAttribute, got 9999/);
  assert.throws(() => button.moveToThread(null), /not bound: scripts run on one thread/);
  assert.throws(() => new QAbstractButton(), /abstract.*paintEvent/);
  assert.throws(() => QLabel(), /needs 'new'/);
  assert.throws(() => new QPolygon().at(0), /QPolygon.at: the index is out of range/);
  assert.throws(() => host.window.paintEvent(new QEvent(QEvent.User)), /expects QPaintEvent/);
  assert.throws(() => host.window.focusNextChild(), /it is protected/);
}
