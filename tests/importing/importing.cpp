#include "importing.h"
#include "test_case.h"

#include <QtCore/QDir>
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
