import type { BindingRules } from '../../../../adapter/api/binding-rules';
import { each, modest, needs, ofModel, outOfRange } from '../phrases';

const changes = [
  'InsertRows',
  'InsertColumns',
  'RemoveRows',
  'RemoveColumns',
  'MoveRows',
  'MoveColumns',
];

/** The last condition of a `begin` notes the change, and that of an `end` crosses it off. */
function bracketsOf(change: string): [string, ReturnType<typeof needs>][] {
  const axis = change.endsWith('Rows') ? 'Qt::Vertical' : 'Qt::Horizontal';
  const count = (parent: string): string => `countOf(self, ${parent}, ${axis})`;
  const fits = change.startsWith('Insert')
    ? `isIn($2, ${count('$1')} + 1) && $3 >= $2 && $3 < INT_MAX`
    : `$2 >= 0 && $3 >= $2 && $3 < ${count('$1')}`;
  const note = `beginChange(self, "${change}")`;
  const requires = change.startsWith('Move')
    ? {
        [`${fits} && isIn($5, ${count('$4')} + 1)`]: outOfRange,
        [`!allowsMove($1, $2, $3, $4, $5, ${axis}) || ${note}`]: '',
      }
    : { [fits]: outOfRange, [note]: '' };
  return [
    [`QAbstractItemModel::begin${change}`, { requires }],
    [
      `QAbstractItemModel::end${change}`,
      needs(`endChange(self, "${change}")`, `begin${change} must come first`),
    ],
  ];
}

export const models: BindingRules = {
  classes: {
    QModelIndex: { watch: 'watchIndex(self)', stamp: 'stampOf(self)', isFresh: 'isFresh(self, $)' },
    QModelRoleDataSpan: { isLent: true },
  },
  members: {
    'QModelIndex::row|column|isValid|internalId': { unguarded: true },
    'QAbstractItemModel::*': {
      except: [
        'mapFromSource',
        'mapSelectionFromSource',
        'filterAccepts*',
        'lessThan',
        'checkIndex',
      ],
      ...ofModel('&self'),
    },
    'QAbstractProxyModel::mapFromSource|mapSelectionFromSource|filterAccepts*|lessThan':
      ofModel('self.sourceModel()'),
    'QAbstractProxyModel::setSourceModel': needs(
      '!leadsTo($1, &self)',
      'a model cannot be its own source',
    ),
    'QConcatenateTablesProxyModel::addSourceModel': needs(
      '!leadsTo($1, &self) && !self.sourceModels().contains($1)',
      'a model cannot be its own source, or a source twice',
    ),
    'QConcatenateTablesProxyModel::removeSourceModel': needs(
      'self.sourceModels().contains($1)',
      'the model is no source of this one',
    ),
    'QConcatenateTablesProxyModel::headerData': needs(
      'self.sourceModels().isEmpty() || isIn($1, countOf(self, {}, $2))',
      outOfRange,
    ),
    'QConcatenateTablesProxyModel::itemData|setItemData|setData': needs(
      '$1.isValid()',
      'the index is not valid',
    ),
    'QAbstractItemModel::createIndex': needs(
      '!keepsPointersInIndexes(self)',
      'the indexes of this class point into it. Use index()',
    ),
    'QAbstractItemModel::insert*|remove*|move*': each(
      'int',
      '$ > INT_MIN / 2 && $ < INT_MAX / 2',
      outOfRange,
    ),
    'QStringListModel::insertRows': modest(),
    'QAbstractItemModel::changePersistentIndexList': needs(
      '$1.size() == $2.size()',
      'the lists differ in length',
    ),
    ...Object.fromEntries(changes.flatMap(bracketsOf)),
    'QAbstractItemModel::mimeData': { gives: true },
    'QItemSelectionModel::*': ofModel('self.model()'),
    'QItemSelectionRange::intersected': needs(
      'self.isValid() && $1.isValid()',
      'the range is not valid',
    ),
    'QSortFilterProxyModel::sort': each('int', '$ >= -1', outOfRange),
    'QConcatenateTablesProxyModel::mimeData': needs(
      '!$1.contains(QModelIndex())',
      'an index is not valid',
    ),
    'QAbstractItemModel::createIndex(int)': needs(
      '!qobject_cast<const QStringListModel *>(&self) || self.hasIndex($1, $2)',
      outOfRange,
    ),
  },
};
