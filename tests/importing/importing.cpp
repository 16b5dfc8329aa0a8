#include "importing.h"
#include "test_case.h"

#include <QtCore/QDir>
#include <QtCore/QLibraryInfo>
#include <QtCore/QProcess>
#include <QtCore/QResource>
#include <QtCore/QStringEncoder>
#include <QtCore/QTemporaryDir>

using qtnode::Object;

class Importing : public TestCase
{
    Q_OBJECT

    /// Runs `work` with JavaScript on the stack.
    void inACallback(const std::function<void()> &work)
    {
        node().evaluate<qtnode::Function<void(std::function<void()>)>>("(work) => work()")(work);
    }

    static void addPlaces()
    {
        QTest::addColumn<QString>("folder");
        QTest::newRow("relative") << "./modules/";
        QTest::newRow("absolute") << QDir().absoluteFilePath("modules/");
        QTest::newRow("url") << QUrl::fromLocalFile(QDir().absoluteFilePath("modules/")).toString();
        QTest::newRow("resource") << ":/modules/";
        QTest::newRow("resource url") << "qrc:///modules/";
    }

private Q_SLOTS:
    void esModules_data() { addPlaces(); }

    void esModules()
    {
        QFETCH(QString, folder);
        const Object module = node().import(folder + "waiting.mjs");
        QCOMPARE(module.get<int>("answer"), 42);
        QCOMPARE(module.get<QString>("default"), "the default");
        QCOMPARE(finished(node().importAsync(folder + "waiting.mjs")).result(), module);
    }

    void commonJs_data() { addPlaces(); }

    void commonJs()
    {
        QFETCH(QString, folder);
        QCOMPARE(node().import(folder + "counter.cjs").call<int>("next"), 1);
        QCOMPARE(node().import(folder + "counter.cjs").get<int>("count"), 1);
        QCOMPARE(node().import(folder + "callable.cjs").call<QString>("default", "1"), "1 kg");
        QCOMPARE(node().import(folder + "data.json").get<QString>("unit"), "kg");
    }

    void failures_data() { addPlaces(); }

    void failures()
    {
        QFETCH(QString, folder);
        QCOMPARE(thrownBy([&] { node().import(folder + "failing.mjs"); }),
                 "RangeError: while loading");
        QCOMPARE(failureOf(node().importAsync(folder + "failing.mjs")),
                 "RangeError: while loading");
        QVERIFY(thrownBy([&] { node().import(folder + "none.js"); }).contains("modules/none.js"));
        QVERIFY(thrownBy([&] { node().import(folder + "stuck.mjs"); }).contains("never finish"));
    }

    void typeScript_data() { addPlaces(); }

    void typeScript()
    {
        QFETCH(QString, folder);
        const Object module = node().import(folder + "script.ts");
        QCOMPARE(module.get<QString>("loaded"), "script.ts");
        const Object scale = module.construct("Scale");
        const QObject receiver;
        QString heard;
        scale.on<QString>("weighed", &receiver, [&](const QString &text) { heard = text; });
        scale.call("weigh", 5);
        QCOMPARE(heard, "5 g");
        const QString stack = scale.function<void(int)>("weigh").tryCall(-1).error().stack();
        QVERIFY2(stack.contains("modules/script.ts:13:"), qPrintable(stack));
    }

    void bindingsAreLiveInCpp_data() { addPlaces(); }

    void bindingsAreLiveInCpp()
    {
        QFETCH(QString, folder);
        const Object module = node().import(folder + "settings.ts");
        QCOMPARE(module.get<QString>("unit"), "kg");
        module.call("useGrams");
        QCOMPARE(module.get<QString>("unit"), "g");
        node().import(folder + "tally.mjs").call("add");
        QCOMPARE(module.get<int>("count"), 1);
        QVERIFY(thrownBy([&] { module.set("unit", "t"); }).startsWith("TypeError"));

        // Only the script runs anew.
        node().forgetScripts();
        const Object again = node().import(folder + "settings.ts");
        again.call("add");
        QCOMPARE(again.get<QString>("unit"), "kg");
        QCOMPARE(again.get<int>("count"), 2);
        QCOMPARE(module.get<int>("count"), 2);
    }

    void attributesWorkWhereV8KnowsOnlyAssert()
    {
        if (!node().evaluate<QString>("process.version").startsWith("v18.20."))
            QSKIP("Only Node 18.20 can be made to parse as earlier versions do");
        const auto setFlags =
            node().import("node:v8").function<void(QString)>("setFlagsFromString");
        setFlags("--no-harmony-import-attributes");
        const auto restore = qScopeGuard([&] { setFlags("--harmony-import-attributes"); });
        QCOMPARE(node().import("./modules/settings.ts").get<QString>("unit"), "kg");
    }

    void graphs_data()
    {
        QTest::addColumn<QString>("name");
        QTest::addColumn<QString>("place");
        qtnode::Runtime lister({QDir::currentPath()});
        const Object graphs = lister.import("./run-graph.mts");
        for (const QString &name : graphs.get<QStringList>("names")) {
            for (const QString &place : graphs.call<QStringList>("placesFor", name))
                QTest::newRow(qPrintable(name + ", " + place)) << name << place;
        }
    }

    void graphs()
    {
        QFETCH(QString, name);
        QFETCH(QString, place);
        const QTemporaryDir folder(QDir::temp().filePath("qtnode é #%41 XXXXXX"));
        const Object graphs = node().import("./run-graph.mts");
        graphs.call("write", name, place, folder.path());
        const QString archive = folder.filePath("files.rcc");
        const auto unregister =
            qScopeGuard([&] { QResource::unregisterResource(archive, "/graph"); });
        if (place == "resource") {
            const QString rcc = QLibraryInfo::path(QLibraryInfo::LibraryExecutablesPath) + "/rcc";
            QCOMPARE(
                QProcess::execute(rcc, {"--binary", folder.filePath("files.qrc"), "-o", archive}),
                0);
            QVERIFY(QResource::registerResource(archive, "/graph"));
        }
        const QString main = place == "disk" ? folder.filePath("main.ts") : ":/graph/main.ts";
        const QString error = thrownBy([&] {
            if (place == "Worker")
                finished(graphs.call<QFuture<void>>("checkInWorker", name, folder.path()))
                    .waitForFinished();
            else if (place == "plain Node")
                graphs.call("checkInPlainNode", name, folder.path());
            else
                graphs.call("check", name, node().import(main));
        });
        QVERIFY2(error == "nothing was thrown", qPrintable(error));
    }

    void aForgottenScriptCanStillImport()
    {
        const QTemporaryDir folder;
        const QString path = folder.filePath("a.ts");
        const Object fs = node().import("node:fs");
        fs.call("writeFileSync", path,
                "export const n = 1; globalThis.load = async () => (await import('./a.ts')).n");
        node().import(path);
        node().forgetScripts();
        collect();
        fs.call("writeFileSync", path, "export const n = 2");
        QCOMPARE(finished(node().evaluate<QFuture<int>>("load()")).result(), 2);
    }

    void editedScripts_data()
    {
        QTest::addColumn<QByteArray>("source");
        QTest::addColumn<QString>("result");
        const QString text = "export const text: string =\r\n'ü';";
        const auto encode = [&](QStringEncoder::Encoding encoding) -> QByteArray {
            return QStringEncoder(encoding, QStringEncoder::Flag::WriteBom)(text);
        };
        QTest::newRow("UTF-8 with a mark") << encode(QStringEncoder::Utf8) << "ü";
        QTest::newRow("UTF-16") << encode(QStringEncoder::Utf16LE) << "ü";
        QTest::newRow("UTF-16, big-endian") << encode(QStringEncoder::Utf16BE) << "ü";
        QTest::newRow("Latin-1")
            << text.toLatin1()
            << "SyntaxError: a b.ts is neither UTF-8 nor UTF-16. Save it as UTF-8";
        QTest::newRow("syntax") << QByteArray("\nlet a: = 1;")
                                << "SyntaxError: a b.ts:2:8: Unexpected token";
        QTest::newRow("declared twice")
            << QByteArray("import os from 'node:os';\nexport let a = os;\nlet a;")
            << "SyntaxError: a b.ts:3: Identifier 'a' has already been declared";
    }

    void editedScripts()
    {
        QFETCH(QByteArray, source);
        const QTemporaryDir folder;
        const QString path = folder.filePath("a b.ts");
        const auto runWith = [&](const QByteArray &content) {
            QFile file(path);
            if (!file.open(QIODevice::WriteOnly) || file.write(content) < 0 || !file.flush())
                return file.errorString();
            QString result;
            const QString error =
                thrownBy([&] { result = node().import(path).get<QString>("text"); });
            return result.isEmpty() ? QString(error).remove(folder.path() + '/') : result;
        };
        QCOMPARE(runWith("export const text = 'first'"), "first");
        QCOMPARE(runWith(source), "first");
        node().forgetScripts();
        QTEST(runWith(source), "result");
    }

    void packagesResolveFromTheBaseDirectory()
    {
        const QTemporaryDir base(QDir::temp().filePath("qtnode é #%41 XXXXXX"));
        const auto write = [&](const QString &name, const QByteArray &content) {
            QFile file(base.filePath(name));
            QVERIFY(QDir().mkpath(QFileInfo(file).path()) && file.open(QIODevice::WriteOnly));
            file.write(content);
        };
        write("node_modules/esm/package.json",
              R"({"type":"module","exports":{"import":"./a.js"}})");
        write("node_modules/esm/a.js", "export const kind = 'esm'");
        write("node_modules/cjs/index.js", "module.exports = { ['ki' + 'nd']: 'cjs' }");
        write("a b#.mjs", "export { kind } from 'esm'");

        runtime.reset();
        qtnode::Runtime other({base.path()});
        QCOMPARE(other.import("esm").get<QString>("kind"), "esm");
        QCOMPARE(other.import("cjs").get<QString>("kind"), "cjs");
        QCOMPARE(other.import("./a b#.mjs").get<QString>("kind"), "esm");
        QVERIFY(
            thrownBy([&] { other.import("missing"); }).contains("Cannot find package 'missing'"));
        QCOMPARE(other.stats().handles, 0);
    }

    void waitsWithoutQtsLoop()
    {
        bool ran = false;
        QMetaObject::invokeMethod(this, [&] { ran = true; }, Qt::QueuedConnection);
        node().import("./modules/waiting.mjs");
        QVERIFY(!ran);
        QTRY_VERIFY(ran);
    }

    void insideACallback()
    {
        inACallback([&] {
            QCOMPARE(node().import("node:path").get<QString>("sep"), "/");
            QCOMPARE(node().import("./modules/counter.cjs").call<int>("double", 2), 4);
            QVERIFY(
                thrownBy([&] { node().import("./modules/waiting.mjs"); }).contains("importAsync"));
        });
        node().import("./modules/waiting.mjs");
        inACallback(
            [&] { QCOMPARE(node().import("./modules/waiting.mjs").get<int>("answer"), 42); });
    }

    void aBundleMayAwait()
    {
        QCOMPARE(importing::Loaded().state(), "after a top-level await");
        QCOMPARE(importing::folder(), QDir::currentPath());
    }

    void aBundleThatAwaitsCannotStartInsideACallback()
    {
        inACallback(
            [&] { QVERIFY(thrownBy([] { importing::folder(); }).contains("top-level await")); });
        QCOMPARE(importing::folder(), QDir::currentPath());
    }

    void stacksShowTypeScriptLines()
    {
        try {
            importing::Loaded().fail();
            QFAIL("nothing was thrown");
        } catch (const qtnode::Error &error) {
            const QString frame = error.stack().section("\n    at ", 1, 1);
            QVERIFY2(frame.endsWith(QDir().absoluteFilePath("index.ts:13:11)")),
                     qPrintable(error.stack()));
        }
    }
};

QTEST_GUILESS_MAIN(Importing)
#include "importing.moc"
