#include "moons_table.h"
#include "moons_window.h"
#include "scenarios.h"
#include "sqljs.h"
#include "test_case.h"

#include <QtCore/QTemporaryDir>
#include <QtSql/QSqlQuery>
#include <QtSql/QSqlTableModel>
#include <QtWidgets/QHeaderView>
#include <QtWidgets/QLabel>
#include <QtWidgets/QLineEdit>
#include <QtWidgets/QPushButton>
#include <QtWidgets/QTableView>

class SqlDriverTest : public TestCase
{
    Q_OBJECT

    /// Removes its connection when it goes.
    struct Connection : QSqlDatabase
    {
        explicit Connection(const QString &driver, const QString &file = ":memory:")
            : QSqlDatabase(addDatabase(driver, driver)), name(driver)
        {
            setDatabaseName(file);
            open();
        }

        ~Connection()
        {
            QSqlDatabase::operator=({});
            removeDatabase(name);
        }

        QString name;
    };

    /// The runtime holds the driver's creator until it ends, so each test ends with a new one.
    [[nodiscard]] auto registerDriver()
    {
        finished(sqljs::registerDriver()).waitForFinished();
        return qScopeGuard([this] { startRuntime(); });
    }

    /// Qt warns of each use of a database that is not open.
    [[nodiscard]] static auto ignoreWarnings()
    {
        const QtMessageHandler former =
            qInstallMessageHandler([](auto, const auto &, const auto &) {});
        return qScopeGuard([former] { qInstallMessageHandler(former); });
    }

    static QString firstColumn(const QSqlDatabase &database, const QString &sql)
    {
        QStringList values;
        for (QSqlQuery query(sql, database); query.next();)
            values << query.value(0).toString();
        return values.join(' ');
    }

private Q_SLOTS:
    void agreesWithQSqlite_data()
    {
        QTest::addColumn<QByteArray>("name");
        for (const QByteArray &name : scenarios().keys())
            QTest::newRow(name) << name;
    }

    void agreesWithQSqlite()
    {
        QFETCH(QByteArray, name);
        const auto registration = registerDriver();
        Connection control("QSQLITE");
        Connection own("SQLJS");
        QVERIFY(control.isOpen() && own.isOpen());
        // Only Qt holds the driver.
        collect();
        const QStringList expected = scenarios().value(name)(control);
        const QStringList actual = scenarios().value(name)(own);
        for (qsizetype line = 0; line < qMin(actual.size(), expected.size()); ++line) {
            QVERIFY2(actual[line] == expected[line],
                     qPrintable(QString("after %1\nSQLJS:   %2\nQSQLITE: %3")
                                    .arg(expected.value(line - 1), actual[line], expected[line])));
        }
        QCOMPARE(actual.size(), expected.size());
    }

    void sharesFilesWithQSqlite()
    {
        const auto registration = registerDriver();
        const QTemporaryDir folder;
        const QString file = folder.filePath("shared.db");
        for (const char *driver : {"SQLJS", "QSQLITE", "SQLJS"}) {
            Connection database(driver, file);
            QVERIFY(!createMoonsTable(database).isValid());
            QVERIFY(QSqlQuery(database).exec("UPDATE moons SET discovered = discovered + 1"));
        }
        for (const char *driver : {"SQLJS", "QSQLITE"}) {
            QCOMPARE(firstColumn(Connection(driver, file), "SELECT min(discovered) FROM moons"),
                     "1613");
            const Connection absent(driver, folder.filePath("absent/file.db"));
            QVERIFY(absent.isOpenError() && !absent.isOpen());
            QCOMPARE(absent.lastError().type(), QSqlError::ConnectionError);
        }
    }

    void theWindowEdits_data()
    {
        QTest::addColumn<QString>("driver");
        QTest::newRow("QSQLITE") << "QSQLITE";
        QTest::newRow("SQLJS") << "SQLJS";
    }

    void theWindowEdits()
    {
        QFETCH(QString, driver);
        const auto registration = registerDriver();
        Connection database(driver);
        QVERIFY(!createMoonsTable(database).isValid());
        MoonsWindow window(database);
        window.show();
        window.activateWindow();
        QVERIFY(QTest::qWaitForWindowActive(&window));
        auto *view = window.findChild<QTableView *>();
        const QAbstractItemModel *model = view->model();
        const auto status = [&] { return window.findChild<QLabel *>("status")->text(); };
        const auto click = [&](const char *name) {
            QTest::mouseClick(window.findChild<QPushButton *>(name), Qt::LeftButton);
        };
        const auto enter = [&](const QString &text) {
            QWidget *editor = view->indexWidget(view->currentIndex());
            QTest::keyClicks(editor, text);
            QTest::keyClick(editor, Qt::Key_Return);
            QCoreApplication::processEvents();
        };
        const auto edit = [&](int row, int column, const QString &text) {
            view->setCurrentIndex(model->index(row, column));
            view->edit(view->currentIndex());
            enter(text);
        };
        QCOMPARE(status(), "10 moons, 7 with a radius above 1000 km");
        QCOMPARE(model->index(0, 1).data(), "Ganymede");

        click("Add");
        enter("Rhea");
        edit(10, 2, "Saturn");
        edit(10, 3, "763.8");
        edit(10, 4, "4.52");
        edit(10, 5, "1672");
        view->selectRow(1);
        click("Remove");
        view->selectRow(5);
        if (const QString file = qEnvironmentVariable("MOONS_SCREENSHOT"); !file.isEmpty())
            QVERIFY(window.grab().save(file));
        click("Save");
        QCOMPARE(status(), "10 moons, 6 with a radius above 1000 km");
        QCOMPARE(firstColumn(database, "SELECT name FROM moons WHERE planet = 'Saturn' ORDER BY 1"),
                 "Enceladus Rhea");

        auto *filter = window.findChild<QLineEdit *>("filter");
        QTest::keyClicks(filter, "jup");
        QCOMPARE(model->rowCount(), 4);
        const QHeaderView *header = view->horizontalHeader();
        QTest::mouseClick(header->viewport(), Qt::LeftButton, {}, QPoint(30, 10));
        QCOMPARE(model->index(0, 1).data(), "Callisto");

        // The second edit breaks a constraint, so the first is rolled back.
        edit(0, 1, "Kallisto");
        edit(1, 1, "Io");
        click("Save");
        QCOMPARE(status(), "Nothing was saved: UNIQUE constraint failed: moons.name");
        QCOMPARE(model->index(0, 1).data(), "Callisto");

        QTest::keyClicks(filter, "'");
        QCOMPARE(model->rowCount(), 0);
        QVERIFY(!window.findChild<QSqlTableModel *>()->lastError().isValid());
    }

    void survivesAFaultyOverride_data()
    {
        QTest::addColumn<QString>("name");
        QTest::addColumn<bool>("throws");
        for (const char *name :
             {"createObject", "createResult", "open", "close", "hasFeature", "beginTransaction",
              "tables", "record", "primaryIndex", "escapeIdentifier", "reset", "prepare", "exec",
              "fetch", "fetchLast", "data", "isNull", "numRowsAffected", "lastInsertId"})
            QTest::addRow("%s throws", name) << name << true;
        QTest::newRow("createResult gives null") << "createResult" << false;
    }

    void survivesAFaultyOverride()
    {
        QFETCH(QString, name);
        QFETCH(bool, throws);
        const auto quiet = ignoreWarnings();
        finished(node().import("./faulty-driver.ts").call<QFuture<void>>("register", name, throws))
            .waitForFinished();
        for (const char *scenario : {"placeholders", "navigation", "table model"}) {
            Connection database("FAULTY");
            scenarios().value(scenario)(database);
            if (name == "createResult")
                QVERIFY(QSqlQuery("SELECT 1", database).lastError().text().contains("has failed"));
        }
        QTRY_VERIFY(!errors.isEmpty());
        QCoreApplication::processEvents();
        QVERIFY(takeErrors().contains(throws ? name + " has failed" : "the result expects"));
        startRuntime();
    }

    void aDatabaseOutlivesItsRuntime()
    {
        finished(sqljs::registerDriver()).waitForFinished();
        Connection database("SQLJS");
        QVERIFY(!createMoonsTable(database).isValid());
        MoonsWindow window(database);
        QSqlQuery running("SELECT name FROM moons", database);
        QVERIFY(running.next());
        QSqlQuery prepared(database);
        QVERIFY(prepared.prepare("SELECT 1"));

        runtime.reset();
        const auto quiet = ignoreWarnings();
        window.grab();
        QVERIFY(!running.value(0).isValid() && !running.next());
        for (QSqlQuery *query : {&running, &prepared}) {
            QVERIFY(!query->exec());
            QVERIFY(query->lastError().text().contains("its runtime has ended"));
        }
        for (const Scenario scenario : scenarios())
            scenario(database);
        QVERIFY(!database.open());
        QVERIFY(database.lastError().text().contains("its runtime has ended"));
        QVERIFY(!QSqlDatabase::cloneDatabase(database, "clone").isValid());
        QSqlDatabase::removeDatabase("clone");
        startRuntime();
    }
};

QTEST_MAIN(SqlDriverTest)
#include "sql_driver.moc"
