import type { BindingRules } from '../../../adapter/api/binding-rules';
import { outOfRange } from './phrases';

const removed = "the query's database has been removed";
const unevenBatch = 'the lists of a batch must all have the same length';

/** What a script's own driver leaves to Qt when an override throws, or the runtime has ended. */
const drivers: BindingRules = {
  members: {
    'QSqlDatabase::addDatabase(QSqlDriver *)': {
      takes: [1],
      requires: { '!$1->parent()': 'the database deletes its driver, so that can have no parent' },
    },
    'QSqlDatabase::registerSqlDriver': { takes: [2], nullable: [2] },
    'QSqlDriverCreatorBase::createObject': { gives: true },
    'QSqlDriverPlugin::create': { gives: true },
    'QSqlDriver::createResult': { gives: true, notNull: [0], fallback: 'new FailedResult(this)' },
    'QSqlDriver::open': { fallback: 'setLastError(scriptFailure()), setOpenError(true), false' },
    'QSqlDriver::close': { fallback: 'setOpen(false)' },
    'QSqlResult::reset': { fallback: 'setLastError(scriptFailure()), false' },
    'QSqlResult::size|numRowsAffected': { fallback: '-1' },
    'QSqlResult::isNull': { fallback: 'true' },
    'QSqlResult::boundValueName': { requires: { '$1 >= 0': outOfRange } },
    'QSqlResult::execBatch': { requires: { 'haveOneLength(BoundValues::of(self))': unevenBatch } },
  },
};

const queries: BindingRules = {
  members: {
    'QSqlQuery::new(QSqlResult *)': { takes: [1] },
    'QSqlQuery::*': {
      except: ['driver', 'isActive', 'isValid', 'lastError', 'lastQuery', 'swap'],
      requires: { 'self.driver()': removed },
    },
    'QSqlQuery::execBatch': { requires: { 'haveOneLength(self.boundValues())': unevenBatch } },
    'QSqlQuery|QSqlResult::bindValue(int,)': {
      requires: { 'isIn($1, maxPlaceholders)': outOfRange },
    },
    'QSqlRecord::insert': { requires: { 'isIn($1, self.count() + 1)': outOfRange } },
  },
};

const models: BindingRules = {
  members: {
    'QSqlQueryModel::setQuery': { requiresOfEach: { QSqlQuery: { '$.driver()': removed } } },
    'QSqlQueryModel::clear|setTable': { requires: { 'self.query().driver()': removed } },
    'QSqlTableModel::clear|setTable': {
      requires: {
        'self.database().isValid()': 'the model has no database, or that has been removed',
      },
    },
    'QSqlQueryModel::removeColumns': {
      requires: { 'qint64($1) + $2 <= self.columnCount()': outOfRange },
    },
    'QSqlRelationalTableModel::setRelation': {
      requires: { '$1 < self.record().count()': 'the table has no such column' },
    },
  },
};

export const sqlRules: BindingRules[] = [drivers, queries, models];
