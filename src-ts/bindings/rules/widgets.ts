import type { BindingRules } from '../../../adapter/api/binding-rules';
import { otherModel } from './core';

const widgets: BindingRules = {
  classes: {
    QWidget: { isBusy: 'self.isVisible()' },
    QSystemTrayIcon: { isBusy: 'self.isVisible()' },
    QSizePolicy: { application: 'none' },
    QStyleOption: { isLent: true, dynamicClass: 'classOfOption(self)' },
  },
  members: {
    'QApplication::new|exec': { omit: 'the host makes the application, and runs its event loop' },
    'QMainWindow::takeCentralWidget|createPopupMenu': { gives: true },
    'QScrollArea::takeWidget': { gives: true },
    'QStyleFactory::create': { gives: true },
    'QStyleOption::type|version': { readOnly: true },
    'QStyleOption::widget|styleObject': { lentOnly: true },
    'QStyleOption::new(int)': { omit: "a style would take it for another class's option" },
    'QAbstractSpinBox::validate|fixup': { inOut: [1, 2] },
    'QStyle::draw*|*Rect|*Metric|styleHint|standard*|sizeFromContents|hitTest*|layoutSpacing': {
      nullable: ['widget', 'w'],
    },
    'QLayout::addItem|addSpacerItem|insertSpacerItem|insertItem|setItem': {
      takes: ['item', 'spacerItem', 'layoutItem'],
    },
    'QLayout::addItem': { takes: [1] },
    'QLayout::takeAt|replaceWidget': { gives: true },
    'QLayout::removeItem': { releases: [1] },
  },
};

const views: BindingRules = {
  classes: {
    QListWidgetItem: { hasOwner: 'self.listWidget()', watch: 'watchItem(&self)' },
    QTableWidgetItem: { hasOwner: 'self.tableWidget()', watch: 'watchItem(&self)' },
    QTreeWidgetItem: { hasOwner: 'self.treeWidget() || self.parent()', watch: 'watchItem(&self)' },
  },
  members: {
    'QAbstractItemView::*': {
      requiresOfEach: { QModelIndex: { 'isOf($, self.model())': otherModel } },
    },
    'QListWidget|QTableWidget|QTreeWidget|QListWidgetItem|QTableWidgetItem|QTreeWidgetItem::take*|clone|mimeData':
      { gives: true },
    'QListWidget|QTableWidget::addItem|insertItem|setItem|set*HeaderItem|setItemPrototype': {
      takes: ['item', 'aitem'],
    },
    'QTreeWidget|QTreeWidgetItem::addTopLevelItem*|insertTopLevelItem*|setHeaderItem|addChild*|insertChild*':
      { takes: ['item', 'items', 'child', 'children'] },
    'QTreeWidgetItem::removeChild': { releases: [1] },
    'QListWidgetItem::new': { nullable: ['listview', 'view'] },
  },
};

const graphics: BindingRules = {
  classes: {
    QGraphicsItem: { hasOwner: 'self.scene() || self.parentItem()', watch: 'watchItem(&self)' },
  },
  members: {
    'QGraphicsItem::paint': { nullable: ['widget'] },
    'QGraphicsScene::removeItem': { releases: [1] },
    'QGraphicsScene::clear': {
      requires: {
        '!isCallingBack("QGraphicsItem")':
          'Qt is in the middle of a call to an item. Clear the scene afterwards',
      },
    },
  },
};

export const widgetsRules: BindingRules[] = [widgets, views, graphics];
