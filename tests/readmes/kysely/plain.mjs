import * as kysely from 'kysely';

export async function use() {
  const db = new kysely.Kysely({
    dialect: {
      createAdapter: () => new kysely.SqliteAdapter(),
      createDriver: () => new kysely.DummyDriver(),
      createIntrospector: (db) => new kysely.SqliteIntrospector(db),
      createQueryCompiler: () => new kysely.SqliteQueryCompiler(),
    },
  });
  const query = db.selectFrom('person').select(['id', 'name']).where('age', '>', 40);
  return `${query.compile().sql} ${query.compile().parameters} ${(await query.execute()).length}`;
}
