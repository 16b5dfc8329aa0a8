#include "moons_table.h"

#include <QSqlQuery>

namespace {

QSqlError createAndFill(const QSqlDatabase &database)
{
    QSqlQuery query(database);
    if (!query.exec("CREATE TABLE moons (id INTEGER PRIMARY KEY, name TEXT NOT NULL UNIQUE, "
                    "planet TEXT, radius REAL CHECK (radius > 0), period REAL, discovered INT)"))
        return query.lastError();

    const QList<QVariantList> moons = {
        {"Moon", "Earth", 1737.4, 27.32, QVariant()}, {"Phobos", "Mars", 11.3, 0.32, 1877},
        {"Io", "Jupiter", 1821.6, 1.77, 1610},        {"Europa", "Jupiter", 1560.8, 3.55, 1610},
        {"Ganymede", "Jupiter", 2634.1, 7.15, 1610},  {"Callisto", "Jupiter", 2410.3, 16.69, 1610},
        {"Enceladus", "Saturn", 252.1, 1.37, 1789},   {"Titan", "Saturn", 2574.7, 15.95, 1655},
        {"Titania", "Uranus", 788.4, 8.71, 1787},     {"Triton", "Neptune", 1353.4, 5.88, 1846},
    };
    query.prepare("INSERT INTO moons VALUES (NULL, ?, ?, ?, ?, ?)");
    for (const QVariantList &moon : moons) {
        for (const QVariant &value : moon)
            query.addBindValue(value);
        if (!query.exec())
            break;
    }
    return query.lastError();
}

} // namespace

QSqlError createMoonsTable(QSqlDatabase &database)
{
    if (database.tables().contains("moons"))
        return {};
    if (!database.transaction())
        return database.lastError();
    QSqlError error = createAndFill(database);
    if (!error.isValid() && !database.commit())
        error = database.lastError();
    if (error.isValid())
        database.rollback();
    return error;
}
