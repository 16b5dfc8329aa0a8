import { QSqlError } from 'qtnode/sql';

/** What sql.js throws, as Qt has it. `action` is what has failed. */
export function sqlError(action: string, type: number, thrown: unknown): QSqlError {
  const { message = String(thrown), errcode } = thrown as { message?: string; errcode?: number };
  return new QSqlError(action, message, type, errcode?.toString() ?? '');
}
