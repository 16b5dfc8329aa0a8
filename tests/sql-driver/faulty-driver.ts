import { QSqlDatabase, QSqlDriverCreatorBase } from 'qtnode/sql';
import initSqlJs from 'sql.js';
import { SqlJsDriver } from '../../examples/sql-driver/driver/driver';
import { SqlJsResult } from '../../examples/sql-driver/driver/result';

/** Registers the driver FAULTY, whose override `name` throws, or else returns null. */
export async function register(name: string, throws: boolean): Promise<void> {
  const engine = await initSqlJs();
  class Creator extends QSqlDriverCreatorBase {
    createObject() {
      return new SqlJsDriver(engine);
    }
  }
  const owner = [Creator, SqlJsDriver, SqlJsResult].find(({ prototype }) =>
    Object.hasOwn(prototype, name),
  );
  owner.prototype[name] = () => {
    if (throws) throw new Error(`${name} has failed`);
    return null;
  };
  QSqlDatabase.registerSqlDriver('FAULTY', new Creator());
}
