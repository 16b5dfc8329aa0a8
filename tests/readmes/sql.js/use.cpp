#include "use.h"
#include "readme.h"

using namespace readme;

QString use(const QString & /*place*/)
{
    const qtnode::Object db = awaited(initSqlJs()(std::nullopt)).Database.create();
    db.call("run",
            "CREATE TABLE stock (count int, name text); INSERT INTO stock VALUES (40, 'bolts');");
    const auto query =
        db.call<qtnode::Object>("prepare", "SELECT * FROM stock WHERE count = :count");
    const auto row = query.call<QVariantMap>("getAsObject", QVariantMap{{":count", 40}});
    query.call("free");
    const auto tables = db.call<QList<QVariantMap>>("exec", "SELECT * FROM stock");
    return row["name"].toString() + ' ' + tables[0]["columns"].toStringList().join(',');
}
