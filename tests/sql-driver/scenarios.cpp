#include "scenarios.h"
#include "moons_table.h"

#include <QtCore/QDateTime>
#include <QtSql/QSqlError>
#include <QtSql/QSqlField>
#include <QtSql/QSqlIndex>
#include <QtSql/QSqlQuery>
#include <QtSql/QSqlTableModel>

#include <limits>

namespace {

QString textOf(const QVariant &value)
{
    const bool isBlob = value.typeId() == QMetaType::QByteArray;
    return QString("%1(%2)").arg(value.typeName(), value.isNull() ? "NULL"
                                                   : isBlob ? QString(value.toByteArray().toHex())
                                                            : '"' + value.toString() + '"');
}

QString textOf(const QSqlError &error)
{
    return QString("error %1 [%2] %3: %4")
        .arg(error.type())
        .arg(error.nativeErrorCode(), error.driverText(), error.databaseText());
}

QString textOf(const QSqlRecord &record)
{
    QStringList fields;
    for (int index = 0; index < record.count(); ++index) {
        const QSqlField field = record.field(index);
        fields << QString("%1.%2 %3 = %4, default '%5', required %6, auto %7")
                      .arg(field.tableName(), field.name(), field.metaType().name(),
                           textOf(field.value()), field.defaultValue().toString())
                      .arg(field.requiredStatus())
                      .arg(field.isAutoValue());
    }
    return fields.join("; ");
}

QString textOf(std::initializer_list<int> numbers)
{
    QStringList texts;
    for (const int number : numbers)
        texts << QString::number(number);
    return texts.join(' ');
}

QStringList outcomeOf(QSqlQuery &query, bool hasSucceeded)
{
    QStringList lines{query.lastQuery() + ": " + textOf(query.lastError()),
                      textOf({hasSucceeded, query.isActive(), query.isSelect(), query.size()})};
    if (hasSucceeded && !query.isSelect())
        lines << textOf({query.numRowsAffected()}) << textOf(query.lastInsertId());
    lines << textOf(query.record());
    while (query.next())
        lines << textOf(query.record()) << textOf({query.at(), query.isNull(0)});
    return lines;
}

QStringList run(const QSqlDatabase &database, const QStringList &statements)
{
    QStringList lines;
    for (const QString &sql : statements) {
        QSqlQuery query(database);
        lines << outcomeOf(query, query.exec(sql));
    }
    return lines;
}

QStringList literals(QSqlDatabase &database)
{
    return run(database, {"SELECT 1, -1, 2147483648, 9223372036854775807, -9223372036854775808",
                          "SELECT 2.0, 0.1, 1e300, 7 / 2, 7 / 2.0",
                          "SELECT NULL, '', x'', x'00ff10', 'Ünï 😀' AS text", "SELECT 1 WHERE 0"});
}

QStringList boundValues(QSqlDatabase &database)
{
    using Limits = std::numeric_limits<qint64>;
    const QVariantList values = {
        0, -7, 4000000000U, Limits::max(), Limits::min(), (1LL << 53) + 1, 0.1, -1e300, true,
        // Text and blobs
        QString(""), QString("it's Ünï 😀"), QString("a") + QChar(0) + 'b', QByteArray(""),
        QByteArray("\0\xff\x80", 3), QByteArray(70000, 'x'),
        // Each way to say NULL
        QVariant(), QVariant::fromValue(nullptr), QVariant(QMetaType::fromType<int>()),
        QVariant(QMetaType::fromType<QString>()), QString(), QByteArray(), QDate(), QDateTime(),
        // Those that become text
        QDate(2024, 2, 29), QTime(1, 2, 3, 4),
        QDateTime::fromString("2024-02-29T01:02:03.004Z", Qt::ISODate)};
    QStringList lines;
    QSqlQuery query(database);
    query.prepare("SELECT ? AS value, typeof(?) AS type");
    for (const QVariant &value : values) {
        query.addBindValue(value);
        query.addBindValue(value);
        lines << textOf(value) << outcomeOf(query, query.exec());
    }
    return lines;
}

QStringList placeholders(QSqlDatabase &database)
{
    QStringList lines = run(database, {"CREATE TABLE t (id INTEGER PRIMARY KEY, a, b, c)"});
    QSqlQuery query(database);
    query.prepare("INSERT INTO t (a, b, c) VALUES (:x, :y || ':x?', :x)");
    query.bindValue(":y", "why");
    for (const int x : {1, 2}) {
        query.bindValue(":x", x);
        lines << outcomeOf(query, query.exec());
    }
    query.prepare("INSERT INTO t (id, a) VALUES (?, ?)");
    query.bindValue(1, "second");
    query.bindValue(0, 1LL << 60);
    lines << outcomeOf(query, query.exec());

    query.prepare("INSERT INTO t (a, b) VALUES (:a, :b)");
    query.bindValue(":a", QVariantList{1, QVariant(), 3});
    query.bindValue(":b", QStringList{"one", "two", "three"});
    lines << outcomeOf(query, query.execBatch());
    return lines << run(database, {"SELECT id, a || '' AS x, b || '' AS y, c + 0 AS z FROM t",
                                   "UPDATE t SET c = 0 WHERE c IS NULL", "DELETE FROM t WHERE 0"});
}

QStringList errors(QSqlDatabase &database)
{
    createMoonsTable(database);
    QStringList lines =
        run(database,
            {"SELEC 1", "SELECT * FROM absent", "SELECT absent FROM moons", "SELECT 1; SELECT 2",
             "SELECT 1;  ", "SELECT ?", "INSERT INTO moons (name) VALUES ('Io')",
             "INSERT INTO moons (name) VALUES (NULL)", "UPDATE moons SET radius = -1",
             "SELECT abs(-9223372036854775808)"});
    QSqlQuery query(database);
    lines << outcomeOf(query, query.prepare("SELECT FROM"));
    query.prepare("SELECT ? AS one");
    query.addBindValue(1);
    query.addBindValue(2);
    lines << outcomeOf(query, query.exec());

    // A statement that has failed can run again.
    query.prepare("INSERT INTO moons (name) VALUES (?)");
    for (const char *name : {"Io", "Rhea"}) {
        query.addBindValue(name);
        lines << outcomeOf(query, query.exec());
    }
    return lines;
}

QStringList transactions(QSqlDatabase &database)
{
    QStringList lines = run(database, {"CREATE TABLE t (a INT)"});
    const auto note = [&](bool hasSucceeded) {
        lines << (hasSucceeded ? "done" : textOf(database.lastError()));
    };
    note(database.commit());
    note(database.rollback());
    for (const auto end : {&QSqlDatabase::rollback, &QSqlDatabase::commit}) {
        note(database.transaction());
        note(database.transaction());
        lines << run(database, {"INSERT INTO t VALUES (1), (2)"});
        note((database.*end)());
        lines << run(database, {"SELECT a FROM t"});
    }
    return lines;
}

QStringList schema(QSqlDatabase &database)
{
    const QString create =
        "CREATE TABLE \"odd one\" (a INT, b VARCHAR(9) NOT NULL DEFAULT 'x', c BLOB, d BOOLEAN, e "
        "NUMERIC(5, 2) DEFAULT 1.5, f DATE, PRIMARY KEY (a, b))";
    QStringList lines =
        run(database, {create, "CREATE VIEW one AS SELECT 1 AS one",
                       "CREATE TEMP TABLE brief (id INTEGER PRIMARY KEY)",
                       "SELECT * FROM \"odd one\"", "INSERT INTO \"odd one\" (a, d) VALUES (1, 1)",
                       "SELECT *, a + 1 AS more FROM \"odd one\""});
    for (const auto type : {QSql::Tables, QSql::Views, QSql::SystemTables, QSql::AllTables})
        lines << database.tables(type).join(',');
    for (const char *table : {"odd one", "\"odd one\"", "one", "brief", "absent"})
        lines << textOf(database.record(table)) << textOf(database.primaryIndex(table));
    return lines;
}

QStringList navigation(QSqlDatabase &database)
{
    createMoonsTable(database);
    QSqlQuery query("SELECT name FROM moons ORDER BY id", database);
    QStringList lines;
    const auto note = [&](bool hasMoved) {
        lines << textOf({hasMoved, query.at()});
        if (hasMoved)
            lines << textOf(query.value("name")) << textOf(query.value(1));
    };
    note(query.previous());
    note(query.last());
    note(query.next());
    note(query.previous());
    note(query.seek(3));
    note(query.seek(-2, true));
    note(query.seek(99));
    note(query.first());
    query.finish();
    note(query.next());
    return lines;
}

QStringList tableModel(QSqlDatabase &database)
{
    createMoonsTable(database);
    QSqlTableModel model(nullptr, database);
    QStringList lines;
    const auto note = [&](bool hasSucceeded) {
        lines << textOf({hasSucceeded, model.rowCount()}) << textOf(model.lastError());
        for (int row = 0; row < model.rowCount(); ++row)
            lines << textOf(model.record(row));
    };
    for (const auto strategy : {QSqlTableModel::OnFieldChange, QSqlTableModel::OnManualSubmit}) {
        model.setTable("moons");
        model.setEditStrategy(strategy);
        note(model.select());
        note(model.setData(model.index(1, 3), 12.0 + int(strategy)));
        note(model.setData(model.index(2, 2), QVariant()));
        QSqlRecord record = model.record();
        record.setValue("name", QString("New %1").arg(strategy));
        note(model.insertRecord(-1, record));
        note(model.removeRow(0));
        note(model.submitAll());
        model.sort(3, Qt::DescendingOrder);
        note(true);
        model.setFilter("planet = 'Saturn'");
        note(model.setData(model.index(0, 1), "Enceladus") && model.submitAll());
        model.setFilter("0");
        note(true);
    }
    return lines;
}

} // namespace

QMap<QByteArray, Scenario> scenarios()
{
    return {{"literals", literals},         {"bound values", boundValues},
            {"placeholders", placeholders}, {"errors", errors},
            {"transactions", transactions}, {"schema", schema},
            {"navigation", navigation},     {"table model", tableModel}};
}
