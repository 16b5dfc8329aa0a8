import type { BindingRules } from '../../../../adapter/api/binding-rules';
import {
  bounded,
  each,
  inCallTo,
  index,
  inside,
  modest,
  needs,
  ofModel,
  otherModel,
  outOfRange,
  plumbing,
} from '../phrases';

const itemViews = 'QListWidget|QTableWidget|QTreeWidget';

export const views: BindingRules = {
  classes: {
    QListWidgetItem: { hasOwner: 'self.listWidget()', watch: 'watchItem(&self)' },
    QTableWidgetItem: { hasOwner: 'self.tableWidget()', watch: 'watchItem(&self)' },
    QTreeWidgetItem: { hasOwner: 'self.treeWidget() || self.parent()', watch: 'watchItem(&self)' },
    // Its destructor uses the tree.
    QTreeWidgetItemIterator: { isValue: false },
  },
  members: {
    'QAbstractItemView|QDataWidgetMapper::*': ofModel('self.model()'),
    'QAbstractItemView::setSelectionModel': { notNull: [1] },
    'QAbstractItemView::setItemDelegateFor*|setIndexWidget|setCellWidget|setItemWidget': {
      nullable: ['delegate', 'widget'],
    },
    'QAbstractItemDelegate::setModelData': needs('isOf($3, $2)', otherModel),
    'QAbstractItemDelegate::editorEvent': needs('isOf($4, $2)', otherModel),
    'QTreeView::drawRow|drawBranches': needs(
      'self.visualRect($3).isValid()',
      'the view does not show that index',
    ),
    'QHeaderView::setSectionResizeMode': each('int', 'isIn($, self.count())', outOfRange),
    'QHeaderView::initializeSections': bounded(),
    'QTableView::setSpan': modest(),
    'QItemEditorFactory::registerEditor': { takes: [2] },
    'QItemEditorFactory::setDefaultFactory': { takes: [1] },

    [`${itemViews}|QListWidgetItem|QTableWidgetItem|QTreeWidgetItem::take*|clone|mimeData`]: {
      gives: true,
    },
    'QTableWidgetItem::clone': { notNull: [0] },
    'QListWidget|QTableWidget::addItem|insertItem|setItem|set*HeaderItem|setItemPrototype': {
      takes: ['item', 'aitem'],
    },
    'QTableWidget::setItemPrototype': { hidesOwner: true },
    'QTreeWidget|QTreeWidgetItem::addTopLevelItem*|insertTopLevelItem*|setHeaderItem|addChild*|insertChild*':
      { takes: ['item', 'items', 'child', 'children'] },
    'QTreeWidgetItem::addChild*|insertChild*': {
      requiresOfEach: {
        'QTreeWidgetItem *': { '!isWithin(&self, $)': inside },
        'QList<QTreeWidgetItem *>': { '!isWithinAny(&self, $)': inside },
      },
    },
    'QTreeWidgetItem::removeChild': { releases: [1] },
    'QTreeWidgetItem::set*': each('int column', '$ < (1 << 15)', outOfRange),
    'QTreeWidget::setColumnCount': needs('$1 < (1 << 15)', outOfRange),
    'QTableWidget::new|set*Count': bounded(),
    'QTableWidget::item|takeItem|removeRow|removeColumn': modest(),
    'QListWidgetItem::new': { nullable: ['listview', 'view'] },
    'QTreeWidgetItemIterator::new': each(
      'QTreeWidgetItem *',
      '$->treeWidget()',
      'the item is in no tree',
    ),
    'QTreeWidgetItemIterator::operator+=|operator-=': modest(),
    'QListWidget::clear': inCallTo('QListWidgetItem'),
    'QTreeWidget::clear': inCallTo('QTreeWidgetItem'),
    'QTableWidget::clear|clearContents|removeRow|removeColumn|set*Count':
      inCallTo('QTableWidgetItem'),
    'QDataWidgetMapper::setModel': { notNull: [1] },
    'QHeaderView::setOffset|resizeSection|set*SectionSize': modest(),
    'QHeaderView::sectionsInserted|sectionsAboutToBeRemoved': { omit: plumbing },
    'QItemEditorFactory::new(QItemEditorFactory)': {
      omit: 'both factories would delete the creators',
    },
    // Out of range, Qt would drop the item but leave it pointing at the table.
    'QTableWidget::setItem': needs(
      'isIn($1, self.rowCount()) && isIn($2, self.columnCount())',
      outOfRange,
    ),
    'QTableWidget::setHorizontalHeaderItem': index('self.columnCount()'),
    'QTableWidget::setVerticalHeaderItem': index('self.rowCount()'),
    'QHeaderView::initStyleOptionForIndex|paintSection': each(
      'int',
      'isIn($, self.count())',
      outOfRange,
    ),
  },
};
