import { QMetaType } from 'qtnode/core';
import { QSqlField } from 'qtnode/sql';
import type { Database } from 'sql.js';
import { select, type Value } from './rows';

export interface Column {
  field: QSqlField;
  isKey: boolean;
}

function declaredType(declaration: string): QMetaType {
  if (/^int(eger)?$/i.test(declaration)) return new QMetaType(QMetaType.Int);
  if (/^(double$|float$|real$|numeric)/i.test(declaration)) return new QMetaType(QMetaType.Double);
  if (/^bool(ean)?$/i.test(declaration)) return new QMetaType(QMetaType.Bool);
  return new QMetaType(/^blob$/i.test(declaration) ? QMetaType.QByteArray : QMetaType.QString);
}

function typeOf(value: Value | undefined): QMetaType {
  if (value == null) return new QMetaType();
  if (typeof value === 'bigint') return new QMetaType(QMetaType.Int);
  if (typeof value === 'number') return new QMetaType(QMetaType.Double);
  return new QMetaType(typeof value === 'string' ? QMetaType.QString : QMetaType.QByteArray);
}

export function columnsOf(database: Database, table: string): Column[] {
  const sql = 'SELECT name, type, "notnull", dflt_value, pk FROM pragma_table_info(?)';
  return select(database, sql, table).map(([name, type, isRequired, byDefault, key]) => {
    const field = new QSqlField(String(name), declaredType(String(type)), table);
    field.setRequired(Boolean(isRequired));
    field.setDefaultValue(String(byDefault ?? '').replace(/^'(.*)'$/s, '$1'));
    field.setAutoValue(Boolean(key) && /^integer$/i.test(String(type)));
    return { field, isKey: Boolean(key) };
  });
}

/**
 * sql.js does not tell where a result's column comes from. It is taken for that of the same name in
 * the first table that the query reads, and otherwise has the type of its value in the first row.
 */
export function resultFields(
  database: Database,
  sql: string,
  names: string[],
  firstRow: Value[] = [],
): QSqlField[] {
  const [, quoted, bare] = /\bFROM\s+(?:"([^"]+)"|(\w+))/i.exec(sql) ?? [];
  const table = quoted ?? bare ?? '';
  const columns = columnsOf(database, table);
  return names.map((name, index) => {
    const column = columns.find(({ field }) => field.name() === name);
    return column
      ? new QSqlField(name, column.field.metaType(), table)
      : new QSqlField(name, typeOf(firstRow[index]));
  });
}
