#include "workers.h"
#include "test_case.h"

#include <QtCore/QDir>
#include <QtCore/QTemporaryDir>

class Workers : public TestCase
{
    Q_OBJECT

    static void addPlaces()
    {
        QTest::addColumn<QString>("folder");
        QTest::newRow("disk") << "./files/";
        QTest::newRow("resource") << ":/files/";
    }

private Q_SLOTS:
    void needsNoSourceFile()
    {
        const QTemporaryDir empty;
        runtime.reset();
        qtnode::Runtime::Options options;
        options.baseDirectory = empty.path();
        const qtnode::Runtime elsewhere(options);
        QCOMPARE(finished(workers::sum({1, 2, 3})).result(), 6);
    }

    /// The assertions are in index.ts.
    void scripted_data()
    {
        QTest::addColumn<QString>("name");
        for (const char *name :
             {"a URL in a constant, or as a path", "bundled JavaScript",
              "packages and a top-level await", "nested Workers", "the module itself",
              "qtnode in a bundle", "qtnode in evaluated code", "qtnode in files on disk",
              "a data URL", "workerData and transferList", "argv, execArgv and resourceLimits",
              "the environment", "captured output", "a throw", "exit codes", "a full heap",
              "bad arguments"})
            QTest::newRow(name) << name;
    }

    void scripted()
    {
        QFETCH(QString, name);
        QCOMPARE(failureOf(workers::check(name)), "nothing was thrown");
        QVERIFY(node().isRunning());
    }

    void logsToQt()
    {
        static QList<std::pair<QtMsgType, QString>> lines;
        const auto previous =
            qInstallMessageHandler([](QtMsgType type, const QMessageLogContext &,
                                      const QString &text) { lines.append({type, text}); });
        const auto restore = qScopeGuard([&] { qInstallMessageHandler(previous); });
        workers::start("log");
        QTRY_COMPARE(lines.size(), 2);
        QVERIFY(lines.contains({QtInfoMsg, "news from a Worker"}));
        QVERIFY(lines.contains({QtWarningMsg, "a warning from a Worker"}));
    }

    void reportsAnErrorThatNobodyListensFor()
    {
        workers::start("throw");
        QTRY_VERIFY(!errors.isEmpty());
        QCOMPARE(takeErrors(), "RangeError: from a Worker");
        QCOMPARE(finished(workers::sum({1, 2})).result(), 3);
    }

    void endsWithTheRuntime()
    {
        QCOMPARE(failureOf(workers::startSpinning()), "nothing was thrown");
        startRuntime();
        QCOMPARE(finished(workers::sum({1, 2})).result(), 3);
    }

    void startsFromAnEsModule()
    {
        QCOMPARE(node().import("./files/parent.mjs").get<int>("length"), 2);
    }

    void startsFromADynamicImport_data() { addPlaces(); }

    void startsFromADynamicImport()
    {
        QFETCH(QString, folder);
        const QString file = QDir().absoluteFilePath("files/rows.cjs");
        const qtnode::Object parent = node().import(folder + "parent.cjs");
        QCOMPARE(finished(parent.call<QFuture<int>>("ask", file)).result(), 2);
    }

    void commonJsRequiresQtnode_data() { addPlaces(); }

    void commonJsRequiresQtnode()
    {
        QFETCH(QString, folder);
        QCOMPARE(node().import(folder + "rows.cjs").get<int>("length"), 2);
    }

    void isNotLoadedUntilNeeded()
    {
        const QString isLoaded = "process.moduleLoadList.includes('NativeModule worker_threads')";
        node().import("node:path");
        QVERIFY(!node().evaluate<bool>(isLoaded));
        node().import("node:worker_threads");
        QVERIFY(node().evaluate<bool>(isLoaded));
    }
};

QTEST_GUILESS_MAIN(Workers)
#include "workers.moc"
