import QtQml
import Readmes.Sql

QtObject {
    id: root

    property string result

    function use(_) {
        // The package declares it as a variable.
        const init = Exports.initSqlJs;
        init().then(SQL => {
            const db = new SQL.Database();
            db.run("CREATE TABLE stock (count int, name text); INSERT INTO stock VALUES (40, 'bolts');");
            const query = db.prepare("SELECT * FROM stock WHERE count = :count");
            const row = query.getAsObject({
                ":count": 40
            });
            query.free();
            root.result = `${row.name} ${db.exec("SELECT * FROM stock")[0].columns}`;
        });
    }
}
