import { QSqlDatabase, QSqlDriverCreatorBase } from 'qtnode/sql';
import initSqlJs from 'sql.js';
import { SqlJsDriver } from './driver';

/** Once this has finished, `QSqlDatabase::addDatabase("SQLJS")` works. */
export async function registerDriver(): Promise<void> {
  const engine = await initSqlJs();
  class Creator extends QSqlDriverCreatorBase {
    override createObject(): SqlJsDriver {
      return new SqlJsDriver(engine);
    }
  }
  QSqlDatabase.registerSqlDriver('SQLJS', new Creator());
}
