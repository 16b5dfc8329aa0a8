/**
 * Objects with something in them, since an empty one turns most calls away at once, and objects that
 * no constructor gives.
 *
 * @module
 */
import { Qt } from 'qtnode';
import * as core from 'qtnode/core';
import * as gui from 'qtnode/gui';
import * as widgets from 'qtnode/widgets';

/** Gives an object of the class, which joins the episode's pool. */
export type Need = <T>(type: abstract new (...args: never[]) => T) => T;

const words = ['one', 'two', 'three'];
const html = `<p>one <b>two</b> three</p><ul><li>a<li>b</ul>
  <table><tr><td>1<td>2<tr><td>3<td>4</table><p>end</p>`;
const picture = (): gui.QImage => {
  const image = new gui.QImage(8, 8, gui.QImage.Format_ARGB32);
  image.fill(0);
  return image;
};
const cursorIn = (need: Need): gui.QTextCursor => new gui.QTextCursor(need(gui.QTextDocument));
const pages = (need: Need, add: (page: widgets.QWidget, title: string) => unknown): void =>
  words.forEach((word) => add(need(widgets.QLabel), word));

/** By class. Each runs on new objects of that class, and of derived ones. */
export const fillers: Record<string, (self: never, need: Need) => unknown> = {
  QAbstractProxyModel: (self: core.QAbstractProxyModel, need) =>
    self.setSourceModel(need(gui.QStandardItemModel)),
  QAnimationGroup: (self: core.QAnimationGroup) => self.addAnimation(new core.QPauseAnimation(5)),
  QBitArray: (self: core.QBitArray) => self.resize(3),
  QBuffer: (self: core.QBuffer) => (self.setData('one two'), self.open(core.QIODevice.ReadWrite)),
  QCborArray: (self: core.QCborArray) => words.forEach((word) => self.append(word)),
  QConcatenateTablesProxyModel: (self: core.QConcatenateTablesProxyModel, need) =>
    self.addSourceModel(need(gui.QStandardItemModel)),
  QItemSelectionModel: (self: core.QItemSelectionModel, need) =>
    self.setModel(need(gui.QStandardItemModel)),
  QJsonArray: (self: core.QJsonArray) => words.forEach((word) => self.append(word)),
  QStringListModel: (self: core.QStringListModel) => self.setStringList(words),
  QPainterPath: (self: gui.QPainterPath) => self.addEllipse(0, 0, 5, 5),
  QStandardItem: (self: gui.QStandardItem) => self.appendRow(new gui.QStandardItem('child')),
  QStandardItemModel(self: gui.QStandardItemModel) {
    for (const word of words)
      self.appendRow([new gui.QStandardItem(word), new gui.QStandardItem(word)]);
    self.item(0).appendRow(new gui.QStandardItem('child'));
  },
  QTextDocument: (self: gui.QTextDocument) => self.setHtml(html),
  QTextLayout(self: gui.QTextLayout) {
    self.setText(words.join(' '));
    self.beginLayout();
    self.createLine().setLineWidth(40);
    self.createLine().setLineWidth(40);
    self.endLayout();
  },
  QUndoStack: (self: gui.QUndoStack) =>
    words.forEach((word) => self.push(new gui.QUndoCommand(word))),
  QAbstractItemView: (self: widgets.QAbstractItemView, need) =>
    /Widget/.test(self.constructor.name) || self.setModel(need(gui.QStandardItemModel)),
  QComboBox: (self: widgets.QComboBox) => self.addItems(words),
  QFormLayout: (self: widgets.QFormLayout, need) =>
    pages(need, (page, title) => self.addRow(title, page)),
  QGraphicsLinearLayout: (self: widgets.QGraphicsLinearLayout, need) =>
    self.addItem(need(widgets.QGraphicsWidget)),
  QGraphicsGridLayout: (self: widgets.QGraphicsGridLayout, need) =>
    self.addItem(need(widgets.QGraphicsWidget), 0, 0),
  QGraphicsScene: (self: widgets.QGraphicsScene, need) => (
    self.addRect(0, 0, 5, 5),
    self.addItem(need(widgets.QGraphicsRectItem))
  ),
  QGraphicsView: (self: widgets.QGraphicsView, need) => self.setScene(need(widgets.QGraphicsScene)),
  QLayout: (self: widgets.QLayout, need) => (
    pages(need, (page) => self.addWidget(page)),
    need(widgets.QFrame).setLayout(self)
  ),
  QLineEdit: (self: widgets.QLineEdit) => self.setText('one two'),
  QListWidget: (self: widgets.QListWidget, need) => (
    self.addItems(words),
    self.addItem(need(widgets.QListWidgetItem))
  ),
  QMdiArea: (self: widgets.QMdiArea, need) => pages(need, (page) => self.addSubWindow(page)),
  QMenu: (self: widgets.QMenu) => words.forEach((word) => self.addAction(word)),
  QPlainTextEdit: (self: widgets.QPlainTextEdit) => self.setPlainText(words.join('\n')),
  QSplitter: (self: widgets.QSplitter, need) => pages(need, (page) => self.addWidget(page)),
  QStackedWidget: (self: widgets.QStackedWidget, need) =>
    pages(need, (page) => self.addWidget(page)),
  QTabBar: (self: widgets.QTabBar) => words.forEach((word) => self.addTab(word)),
  QTableWidget(self: widgets.QTableWidget, need) {
    self.setRowCount(3);
    self.setColumnCount(2);
    self.setItem(0, 0, need(widgets.QTableWidgetItem));
  },
  QTabWidget: (self: widgets.QTabWidget, need) =>
    pages(need, (page, title) => self.addTab(page, title)),
  QTextEdit: (self: widgets.QTextEdit) => self.setHtml(html),
  QToolBox: (self: widgets.QToolBox, need) =>
    pages(need, (page, title) => self.addItem(page, title)),
  QTreeWidget: (self: widgets.QTreeWidget, need) =>
    words.forEach(() => self.addTopLevelItem(need(widgets.QTreeWidgetItem))),
  QTreeWidgetItem: (self: widgets.QTreeWidgetItem) =>
    self.addChild(new widgets.QTreeWidgetItem(words)),
  QWizard: (self: widgets.QWizard, need) =>
    words.forEach(() => self.addPage(need(widgets.QWizardPage))),
};

/** By class. */
export const sources: Record<string, ((need: Need) => unknown) | undefined> = {
  QCoreApplication: () => core.QCoreApplication.instance(),
  QItemSelection: (need) => new core.QItemSelection(need(core.QModelIndex), need(core.QModelIndex)),
  QModelIndex: (need) => need(gui.QStandardItemModel).index(1, 0),
  QRegularExpressionMatch: () => new core.QRegularExpression('(o)(x)?').match('one'),
  QRegularExpressionMatchIterator: () => new core.QRegularExpression('o').globalMatch('one two'),
  QThread: () => core.QThread.currentThread(),
  QAbstractTextDocumentLayout: (need) => need(gui.QTextDocument).documentLayout(),
  QAccessibleInterface: (need) => gui.QAccessible.queryAccessibleInterface(need(widgets.QWidget)),
  QClipboard: () => gui.QGuiApplication.clipboard(),
  QGlyphRun: (need) => need(gui.QTextLayout).glyphRuns()[0],
  QGuiApplication: () => core.QCoreApplication.instance(),
  QImage: picture,
  QInputMethod: () => gui.QGuiApplication.inputMethod(),
  QPaintDevice: picture,
  QPaintEngine: (need) => need(gui.QPainter).paintEngine(),
  QPainter: (need) => new gui.QPainter(need(gui.QImage)),
  QPixmap: () => gui.QPixmap.fromImage(picture()),
  QRawFont: () => gui.QRawFont.fromFont(new gui.QFont()),
  QScreen: () => gui.QGuiApplication.screens()[0],
  QStyleHints: () => gui.QGuiApplication.styleHints(),
  QTextBlock: (need) => need(gui.QTextDocument).begin(),
  'QTextBlock::iterator': (need) => need(gui.QTextBlock).begin(),
  QTextCursor: cursorIn,
  QTextFragment: (need) => need(gui.QTextBlock).begin().fragment(),
  QTextFrame: (need) => need(gui.QTextDocument).rootFrame(),
  'QTextFrame::iterator': (need) => need(gui.QTextFrame).begin(),
  QTextLine: (need) => need(gui.QTextLayout).lineAt(1),
  QTextList: (need) => cursorIn(need).createList(gui.QTextListFormat.ListDisc),
  QTextTable: (need) => cursorIn(need).insertTable(2, 2),
  QTextTableCell: (need) => need(gui.QTextTable).cellAt(1, 1),
  QApplication: () => core.QCoreApplication.instance(),
  QGraphicsAnchor(need) {
    const layout = need(widgets.QGraphicsAnchorLayout);
    return layout.addAnchor(layout, Qt.AnchorLeft, need(widgets.QGraphicsWidget), Qt.AnchorLeft);
  },
  QLayoutItem: (need) => need(widgets.QHBoxLayout).itemAt(0),
  QScroller: (need) => widgets.QScroller.scroller(need(widgets.QListWidget)),
  QStyle: () => widgets.QStyleFactory.create('Fusion'),
};
