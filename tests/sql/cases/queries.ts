import assert from 'node:assert/strict';
import { dispose, variant } from 'qtnode';
import { QObject } from 'qtnode/core';
import {
  QSql,
  QSqlDatabase,
  QSqlDriver,
  QSqlError,
  QSqlField,
  QSqlQuery,
  QSqlRecord,
} from 'qtnode/sql';
import { openDatabase, removeInUse, rowsOf } from '../database';

export function valuesKeepTheirTypes() {
  const query = new QSqlQuery(openDatabase());
  query.prepare('SELECT :value, typeof(:value)');
  const echo = (value) => {
    query.bindValue(':value', value);
    assert.ok(query.exec(), query.lastError().text());
    return rowsOf(query)[0];
  };
  assert.deepEqual(echo(2n ** 63n - 1n), [2n ** 63n - 1n, 'integer']);
  assert.deepEqual(echo(2), [2, 'real']);
  assert.deepEqual(echo(variant(2, 'int')), [2n, 'integer']);
  assert.deepEqual(echo(0.5), [0.5, 'real']);
  assert.deepEqual(echo('Ünï 😀'), ['Ünï 😀', 'text']);
  assert.deepEqual(echo(''), ['', 'text']);
  assert.deepEqual(echo(Uint8Array.of(0, 255)), [Buffer.of(0, 255), 'blob']);
  assert.deepEqual(echo(Uint8Array.of()), [Buffer.of(), 'blob']);
  for (const absent of [null, undefined, variant(null, 'int')])
    assert.deepEqual(echo(absent), [null, 'null']);
  assert.throws(() => echo(variant('many', 'int')), /cannot become a int/);
  assert.throws(() => echo(variant(1, 'Absent')), /cannot become a Absent/);
}

export function transactionsAndBatches() {
  const database = openDatabase();
  const query = new QSqlQuery(database);
  for (const end of ['rollback', 'commit']) {
    assert.ok(database.transaction());
    query.prepare('INSERT INTO moons (name, planet) VALUES (?, ?)');
    query.addBindValue(['Titan', 'Rhea']);
    query.addBindValue([2, null]);
    assert.ok(query.execBatch(), query.lastError().text());
    assert.equal(query.lastInsertId(), 5n);
    assert.ok(database[end]());
  }
  assert.deepEqual(rowsOf(new QSqlQuery('SELECT count(*) FROM moons')), [[5n]]);
}

export function errorsAndRecords() {
  const database = openDatabase();
  const query = new QSqlQuery('SELECT * FROM absent');
  assert.equal(query.lastError().type(), QSqlError.StatementError);
  assert.match(query.lastError().databaseText(), /no such table/);
  assert.deepEqual(database.tables(QSql.Tables), ['planets', 'moons']);
  assert.equal(database.primaryIndex('moons').fieldName(0), 'id');
  assert.equal(database.record('moons').field('name').metaType().name(), 'QString');
  assert.ok(database.driver().hasFeature(QSqlDriver.Transactions));
}

export function positionsAreChecked() {
  const query = new QSqlQuery(openDatabase());
  query.prepare('SELECT ?, ?');
  for (const position of [-1, 2 ** 31 - 1])
    assert.throws(() => query.bindValue(position, 1), RangeError);
  query.addBindValue([1, 2]);
  query.addBindValue([1]);
  assert.throws(() => query.execBatch(), /the same length/);

  const record = new QSqlRecord();
  for (const position of [-1, 1]) {
    assert.throws(() => record.insert(position, new QSqlField('a')), RangeError);
    record.replace(position, new QSqlField('a'));
    record.remove(position);
    record.setValue(position, 1);
    assert.equal(record.value(position), undefined);
  }
}

export function aQueryOutlivesItsDatabase() {
  const database = openDatabase();
  const driver = database.driver();
  const query = new QSqlQuery('SELECT * FROM moons');
  removeInUse(database);
  for (const name of ['size', 'clear', 'numRowsAffected', 'next', 'exec'])
    assert.throws(() => query[name](), /database has been removed/);
  assert.equal(query.driver(), null);
  assert.equal(database.isValid(), false);
  assert.throws(() => driver.isOpen(), /deleted/);
}

export async function aDatabaseOwnsItsDriver({ collect }) {
  class Driver extends QSqlDriver {
    names = ['kept'];
    hasFeature() {
      return false;
    }
    open() {}
    close() {}
    createResult() {}
    tables() {
      return this.names;
    }
  }
  const parent = new QObject();
  assert.throws(() => QSqlDatabase.addDatabase(new Driver(parent)), /no parent/);
  const database = QSqlDatabase.addDatabase(new Driver(), 'own');
  await collect();
  assert.deepEqual(database.tables(), ['kept']);
  assert.throws(() => QSqlDatabase.addDatabase(database.driver(), 'other'), /owner/);
  for (const driver of [database.driver(), openDatabase().driver()])
    assert.throws(() => dispose(driver), TypeError);
  removeInUse(database);
}
