import { readFileSync, writeFileSync } from 'node:fs';
import { QSql, QSqlDriver, QSqlError, QSqlIndex, QSqlRecord } from 'qtnode/sql';
import type { Database, SqlJsStatic } from 'sql.js';
import { sqlError } from './errors';
import { type Column, columnsOf } from './fields';
import { SqlJsResult } from './result';
import { select } from './rows';

// Without NamedPlaceholders, Qt turns each `:name` into a `?` for the driver.
const features = new Set([
  QSqlDriver.BLOB,
  QSqlDriver.LastInsertId,
  QSqlDriver.PositionalPlaceholders,
  QSqlDriver.PreparedQueries,
  QSqlDriver.Transactions,
  QSqlDriver.Unicode,
]);

/** sql.js works in memory. A file is read when the database opens, and written when it closes. */
export class SqlJsDriver extends QSqlDriver {
  readonly #engine: SqlJsStatic;
  #database: Database | undefined;
  #file: string | undefined;

  constructor(engine: SqlJsStatic) {
    super();
    this.#engine = engine;
  }

  override hasFeature(feature: number): boolean {
    return features.has(feature);
  }

  override open(name: string): boolean {
    this.close();
    this.#file = name === '' || name === ':memory:' ? undefined : name;
    try {
      const content = this.#file ? readFileSync(this.#file, { flag: 'a+' }) : null;
      this.#database = new this.#engine.Database(content);
    } catch (error) {
      this.setLastError(sqlError('Error opening database', QSqlError.ConnectionError, error));
    }
    this.setOpen(!!this.#database);
    this.setOpenError(!this.#database);
    return this.isOpen();
  }

  override close(): void {
    try {
      if (this.#database && this.#file) writeFileSync(this.#file, this.#database.export());
    } catch (error) {
      this.setLastError(sqlError('Error closing database', QSqlError.ConnectionError, error));
    }
    this.#database?.close();
    this.#database = undefined;
    this.setOpen(false);
    this.setOpenError(false);
  }

  override createResult(): SqlJsResult {
    return new SqlJsResult(this, () => this.#database);
  }

  override beginTransaction(): boolean {
    return this.#transact('begin');
  }

  override commitTransaction(): boolean {
    return this.#transact('commit');
  }

  override rollbackTransaction(): boolean {
    return this.#transact('rollback');
  }

  override tables(type: number): string[] {
    if (!this.#database) return [];
    const kinds = [type & QSql.Tables ? 'table' : '', type & QSql.Views ? 'view' : ''];
    const sql = `SELECT name FROM sqlite_master WHERE type IN (?1, ?2)
                 UNION ALL SELECT name FROM sqlite_temp_master WHERE type IN (?1, ?2)`;
    const names = select(this.#database, sql, ...kinds).map(String);
    return type & QSql.SystemTables ? [...names, 'sqlite_master'] : names;
  }

  override record(table: string): QSqlRecord {
    const record = new QSqlRecord();
    for (const { field } of this.#columns(table)) record.append(field);
    return record;
  }

  override primaryIndex(table: string): QSqlIndex {
    const index = new QSqlIndex();
    for (const { field, isKey } of this.#columns(table)) if (isKey) index.append(field);
    return index;
  }

  override escapeIdentifier(name: string, type: number): string {
    return !name || this.isIdentifierEscaped(name, type) ? name : `"${name.replaceAll('"', '""')}"`;
  }

  #columns(table: string): Column[] {
    const name = this.stripDelimiters(table, QSqlDriver.TableName);
    return this.#database ? columnsOf(this.#database, name) : [];
  }

  #transact(step: 'begin' | 'commit' | 'rollback'): boolean {
    try {
      return !!this.#database?.run(step);
    } catch (error) {
      const action = `Unable to ${step} transaction`;
      this.setLastError(sqlError(action, QSqlError.TransactionError, (error as Error).message));
      return false;
    }
  }
}
