import assert from 'node:assert/strict';
import { Qt } from 'qtnode';
import {
  QSqlQuery,
  QSqlQueryModel,
  QSqlRelation,
  QSqlRelationalTableModel,
  QSqlTableModel,
} from 'qtnode/sql';
import { openDatabase, removeInUse, rowsOf } from '../database';

const columnOf = (model, column) =>
  Array.from({ length: model.rowCount() }, (_, row) => model.index(row, column).data());

function moonsIn(model) {
  model.setTable('moons');
  model.setEditStrategy(QSqlTableModel.OnManualSubmit);
  assert.ok(model.select());
  return model;
}

export function aTableModelEdits() {
  const model = moonsIn(new QSqlTableModel(null, openDatabase()));
  model.setData(model.index(0, 1), 'Deimos');
  const record = model.record();
  record.setValue('name', 'Titan');
  model.insertRecord(-1, record);
  model.removeRow(1);
  assert.ok(model.submitAll(), model.lastError().text());
  model.sort(1, Qt.DescendingOrder);
  assert.deepEqual(columnOf(model, 1), ['Titan', 'Europa', 'Deimos']);
  assert.deepEqual(columnOf(model, 2), [null, 2n, 1n]);
  model.setFilter('planet = 1');
  assert.deepEqual(columnOf(model, 1), ['Deimos']);
}

export function aListenerFillsInARecord() {
  const model = moonsIn(new QSqlTableModel(null, openDatabase()));
  let kept;
  model.primeInsert.connect((_, record) => (kept = record).setValue('name', 'Unnamed'));
  model.insertRow(0);
  assert.equal(model.record(0).value('name'), 'Unnamed');
  assert.throws(() => kept.count(), /only lent/);
}

export function aSubclassChangesTheStatements() {
  class Shouting extends QSqlTableModel {
    orderByClause() {
      return 'ORDER BY length(name)';
    }
    insertRowIntoTable(record) {
      record.setValue('name', record.value('name').toUpperCase());
      return super.insertRowIntoTable(record);
    }
  }
  const model = moonsIn(new Shouting(null, openDatabase()));
  model.insertRow(0);
  model.setData(model.index(0, 1), 'Rhea');
  assert.ok(model.submitAll());
  assert.deepEqual(columnOf(model, 1).slice(0, 2), ['Io', 'RHEA']);
}

export function relationsAreFollowed() {
  const model = moonsIn(new QSqlRelationalTableModel(null, openDatabase()));
  const relation = new QSqlRelation('planets', 'id', 'title');
  assert.throws(() => model.setRelation(2 ** 31 - 1, relation), RangeError);
  model.setRelation(2, relation);
  model.select();
  assert.deepEqual(columnOf(model, 2), ['Mars', 'Jupiter', 'Jupiter']);
  const planets = model.relationModel(2);
  assert.equal(planets.rowCount(), 2);
  assert.equal(model.relationModel(-1), null);
  model.clear();
  assert.throws(() => planets.rowCount(), /deleted/);
}

export function aQueryModelSharesItsQuery() {
  openDatabase();
  const model = new QSqlQueryModel();
  const query = new QSqlQuery('SELECT title FROM planets');
  model.setQuery(query);
  assert.deepEqual(columnOf(model, 0), ['Mars', 'Jupiter']);
  assert.ok(query.exec('SELECT 1'));
  assert.deepEqual(rowsOf(query), [[1n]]);
  assert.throws(() => model.removeColumns(0, 2), RangeError);
}

export function aModelOutlivesItsDatabase() {
  const database = openDatabase();
  const model = moonsIn(new QSqlTableModel());
  const query = new QSqlQuery('SELECT 1');
  model.setData(model.index(0, 1), 'Deimos');
  removeInUse(database);
  assert.equal(columnOf(model, 1).length, 3);
  for (const name of ['submitAll', 'select']) {
    expectWarning('database not open');
    assert.equal(model[name](), false);
  }
  assert.throws(() => model.clear(), /removed/);
  assert.throws(() => model.setTable('planets'), /removed/);
  assert.throws(() => new QSqlQueryModel().setQuery(query), /removed/);
}
