import type { BindingRules } from '../../../../adapter/api/binding-rules';
import { adopts, each, index, inside, needs, outOfRange } from '../phrases';

const adding = 'add*|insert*|setWidget|setLayout|setItem|setMenuBar|replaceWidget|adoptLayout';
const inGrid = each('int row|column|col|arow|acolumn', 'isIn($, 1 << 15)', outOfRange);
const spans = each(
  'int rowSpan|columnSpan',
  '$ >= -1 && $ < (1 << 15)',
  'the span is out of range',
);

export const layouts: BindingRules = {
  members: {
    'QLayout::addItem|addSpacerItem|insertSpacerItem|insertItem|setItem': {
      takes: ['item', 'spacerItem', 'layoutItem'],
    },
    'QLayout::addItem': { takes: [1] },
    'QBoxLayout::insertItem': { takes: [2] },
    'QLayout::takeAt|replaceWidget': { gives: true },
    'QLayout::removeItem': {
      releases: [1],
      ...needs('self.indexOf($1) >= 0', 'the item is not in this layout'),
    },
    [`QLayout::${adding}`]: adopts,
    [`QLayoutItem::${adding}`]: each(
      'QLayout|QLayoutItem *',
      'canNest(self, $)',
      'it would be inside itself, or has a parent already',
    ),
    'QWidget::setLayout': needs('!$1 || !holdsAncestorOf(*$1, &self)', inside),
    'QBoxLayout::insert*': needs('$1 <= self.count()', outOfRange),
    'QFormLayout::setItem|setWidget|setLayout': inGrid,
    'QFormLayout::isRowVisible|setRowVisible': each('int', 'isIn($, self.rowCount())', outOfRange),
    'QGridLayout|QGraphicsGridLayout::add*|setRow*|setColumn*': inGrid,
    'QGridLayout|QGraphicsGridLayout::add*': spans,
    'QGridLayout::rowStretch|rowMinimumHeight': index('self.rowCount()'),
    'QGridLayout::columnStretch|columnMinimumWidth': index('self.columnCount()'),
    'QGridLayout::setDefaultPositioning': needs('$1 > 0 && $1 < (1 << 15)', outOfRange),
    'QGraphicsGridLayout::row*|column*': inGrid,
    'QWidgetItem::*': {
      except: ['widget'],
      ...needs('self.widget()', 'its widget has been deleted'),
    },
    // It would add itself to that layout, of which only some classes can take it.
    'QStackedLayout::new(QLayout *)': needs(
      '!qobject_cast<QStackedLayout *>($1)',
      'a QStackedLayout holds only widgets',
    ),
  },
};
