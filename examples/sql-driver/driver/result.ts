import { Qt, variant } from 'qtnode';
import { QDate, QTime } from 'qtnode/core';
import { QSql, type QSqlDriver, QSqlError, QSqlRecord, QSqlResult } from 'qtnode/sql';
import type { Database } from 'sql.js';
import { sqlError } from './errors';
import { resultFields } from './fields';
import { bindAll, readRows, select, type Value, withStatement } from './rows';

const sqliteMisuse = 21;

/** Runs one statement, and holds all the rows that it has given. */
export class SqlJsResult extends QSqlResult {
  readonly #database: () => Database | undefined;
  #sql = '';
  #rows: Value[][] = [];
  #record = new QSqlRecord();
  #rowsAffected = 0;

  /** `database` gives undefined while the driver is closed. */
  constructor(driver: QSqlDriver, database: () => Database | undefined) {
    super(driver);
    this.#database = database;
  }

  override reset(sql: string): boolean {
    return this.prepare(sql) && this.exec();
  }

  override prepare(sql: string): boolean {
    const database = this.#database();
    this.#sql = '';
    if (!database) return false;
    try {
      const first = withStatement(database, sql, (statement) => statement.getSQL());
      if (first.trim() !== sql.trim()) {
        const action = 'Unable to execute multiple statements at a time';
        const misuse = { message: 'not an error', errcode: sqliteMisuse };
        return this.#fail(sqlError(action, QSqlError.StatementError, misuse));
      }
    } catch (error) {
      return this.#fail(sqlError('Unable to execute statement', QSqlError.StatementError, error));
    }
    this.#sql = sql;
    return true;
  }

  override exec(): boolean {
    const database = this.#database();
    this.#rows = [];
    this.#record = new QSqlRecord();
    this.setAt(QSql.BeforeFirstRow);
    try {
      if (!database || !this.#sql) throw new Error('No query');
      return this.#run(database);
    } catch (error) {
      return this.#fail(sqlError('Unable to fetch row', QSqlError.ConnectionError, error));
    }
  }

  override fetch(row: number): boolean {
    if (row < 0 || row >= this.#rows.length) return false;
    this.setAt(row);
    return true;
  }

  override fetchFirst(): boolean {
    return this.fetch(0);
  }

  override fetchLast(): boolean {
    return this.fetch(this.#rows.length - 1);
  }

  override data(field: number): unknown {
    const value = this.#rows[this.at()]?.[field];
    // As Qt's own driver for SQLite has it.
    return value === null ? variant(null, 'QString') : value;
  }

  override isNull(field: number): boolean {
    return this.#rows[this.at()]?.[field] == null;
  }

  override size(): number {
    return -1;
  }

  override numRowsAffected(): number {
    return this.#rowsAffected;
  }

  override record(): QSqlRecord {
    return this.#record;
  }

  override lastInsertId(): unknown {
    const database = this.isActive() && this.#database();
    return (database && select(database, 'SELECT last_insert_rowid()')[0][0]) || undefined;
  }

  #run(database: Database): boolean {
    return withStatement(database, this.#sql, (statement) => {
      const values = Array.from({ length: this.boundValueCount() }, (_, at) => this.#bound(at));
      if (!bindAll(statement, values))
        return this.#fail(new QSqlError('Parameter count mismatch', '', QSqlError.StatementError));
      this.#rows = readRows(statement);
      this.#rowsAffected = database.getRowsModified();
      const names = statement.getColumnNames();
      for (const field of resultFields(database, this.#sql, names, this.#rows[0]))
        this.#record.append(field);
      this.setSelect(names.length > 0);
      this.setActive(true);
      return true;
    });
  }

  #bound(position: number): Value {
    if (this.isBoundValueNull(position)) return null;
    const value: unknown = this.boundValue(position);
    // An int and a whole double are alike here, and sql.js would make a REAL of a large one.
    if (Number.isSafeInteger(value)) return BigInt(value as number);
    if (typeof value === 'number' || typeof value === 'bigint' || value instanceof Uint8Array)
      return value;
    if (typeof value === 'boolean') return Number(value);
    if (value instanceof QDate || value instanceof QTime) return value.toString(Qt.ISODateWithMs);
    return value instanceof Date ? value.toISOString() : String(value);
  }

  #fail(error: QSqlError): false {
    this.setLastError(error);
    this.setSelect(false);
    this.setActive(false);
    return false;
  }
}
