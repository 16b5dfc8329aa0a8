import assert from 'node:assert/strict';
import { QSqlDatabase, QSqlQuery } from 'qtnode/sql';

/** Makes the default connection anew, with two small tables. */
export function openDatabase() {
  QSqlDatabase.removeDatabase(QSqlDatabase.defaultConnection);
  const database = QSqlDatabase.addDatabase('QSQLITE');
  database.setDatabaseName(':memory:');
  assert.ok(database.open());
  const query = new QSqlQuery();
  for (const sql of [
    'CREATE TABLE planets (id INTEGER PRIMARY KEY, title TEXT)',
    'CREATE TABLE moons (id INTEGER PRIMARY KEY, name TEXT UNIQUE, planet INT)',
    "INSERT INTO planets (title) VALUES ('Mars'), ('Jupiter')",
    "INSERT INTO moons (name, planet) VALUES ('Phobos', 1), ('Io', 2), ('Europa', 2)",
  ])
    assert.ok(query.exec(sql), query.lastError().text());
  return database;
}

export function removeInUse(database) {
  expectWarning('is still in use');
  QSqlDatabase.removeDatabase(database.connectionName());
}

export function rowsOf(query) {
  const rows = [];
  const length = query.record().count();
  while (query.next()) rows.push(Array.from({ length }, (_, field) => query.value(field)));
  return rows;
}
