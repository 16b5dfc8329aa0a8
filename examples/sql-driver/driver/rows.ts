import type { BindParams, Database, SqlValue, Statement } from 'sql.js';

/** An INTEGER is a bigint, so that it keeps its 64 bits and differs from a REAL. */
export type Value = SqlValue | bigint;

/** The declarations of sql.js do not know of bigints. */
type Get = (params: null, config: { useBigInt: true }) => Value[];

/** A script hears of no result's deletion, so no statement is kept beyond a call. */
export function withStatement<T>(database: Database, sql: string, use: (own: Statement) => T): T {
  const statement = database.prepare(sql);
  try {
    return use(statement);
  } finally {
    statement.free();
  }
}

/** Returns false unless there is one value for each placeholder. */
export function bindAll(statement: Statement, values: Value[]): boolean {
  const accepts = (some: Value[]): boolean => {
    try {
      return statement.bind(some as BindParams);
    } catch {
      return false;
    }
  };
  // sql.js does not count the placeholders, but refuses a value too many.
  return !accepts([...values, 0]) && accepts(values);
}

export function readRows(statement: Statement): Value[][] {
  const rows: Value[][] = [];
  while (statement.step()) rows.push((statement.get as Get)(null, { useBigInt: true }));
  return rows;
}

export function select(database: Database, sql: string, ...values: Value[]): Value[][] {
  return withStatement(database, sql, (statement) => {
    statement.bind(values as BindParams);
    return readRows(statement);
  });
}
