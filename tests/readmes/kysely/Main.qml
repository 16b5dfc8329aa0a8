import QtQml
import Readmes.Kysely

QtObject {
    id: root

    property string result

    function use(_) {
        const db = Kysely.create({
            dialect: {
                createAdapter: () => new Exports.SqliteAdapter(),
                createDriver: () => new Exports.DummyDriver(),
                createIntrospector: db => new Exports.SqliteIntrospector(db),
                createQueryCompiler: () => new Exports.SqliteQueryCompiler()
            }
        });
        const query = db.selectFrom("person").select(["id", "name"]).where("age", ">", 40);
        query.execute().then(rows => root.result = `${query.compile().sql} ${query.compile().parameters} ${rows.length}`);
    }
}
