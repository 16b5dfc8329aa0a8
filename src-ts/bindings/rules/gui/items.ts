import type { BindingRules } from '../../../../adapter/api/binding-rules';
import { bounded, each, inCallTo, inside, modest } from '../phrases';

const containers = 'QStandardItem|QStandardItemModel';

export const items: BindingRules = {
  classes: {
    'QStandardItem*': { application: 'none' },
    QStandardItem: {
      hasOwner: 'self.model() || self.parent()',
      watch: 'watchItem(&self)',
      destroy: 'deleteItem(&self);',
    },
  },
  members: {
    'QStandardItem::icon|font': { application: 'QGuiApplication' },
    [`${containers}::take*|clone`]: { gives: true },
    'QStandardItem::clone': { notNull: [0] },
    [`${containers}::setChild|setItem|set*HeaderItem|appendRow*|appendColumn|insertRow*|insertColumn|setItemPrototype`]:
      { takes: ['item', 'aitem', 'items', 'aitems'] },
    'QStandardItemModel::setItemPrototype': { hidesOwner: true },
    'QStandardItem::setChild|append*|insert*': {
      requiresOfEach: {
        'QStandardItem *': { '!isWithin(&self, $)': inside },
        'QList<QStandardItem *>': { '!isWithinAny(&self, $)': inside },
      },
    },
    [`${containers}::new|set*Count|setChild|setItem|set*HeaderItem|insert*|remove*|take*`]:
      modest(),
    [`${containers}::new|set*Count`]: bounded(),
    [`${containers}::insertRows|insertColumns|removeRows|removeColumns`]: each(
      'int count',
      '$ >= 0',
      'the count is negative',
    ),
    [`${containers}::clear|remove*|set*Count`]: inCallTo('QStandardItem'),
  },
};
