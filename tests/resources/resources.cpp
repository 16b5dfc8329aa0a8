#include "assets.h"
#include "suites.h"
#include "test_case.h"

#include <QtCore/QFile>

class ResourcesTest : public TestCase
{
    Q_OBJECT

    qtnode::Object resources() { return node().import("qtnode").get("resources"); }

    QString codeOf(const char *function, const QString &name)
    {
        try {
            resources().call(function, name);
        } catch (const qtnode::Error &error) {
            return error.code();
        }
        return "nothing was thrown";
    }

private Q_SLOTS:
    void readsTextBytesAndFolders()
    {
        QCOMPARE(assets::describeFiles(),
                 R"(["Grüße\n",[0,1,254,255],["base.mjs","empty file.txt"]])");
        QCOMPARE(resources().call<QByteArray>("read", ":/files/nested/empty file.txt"),
                 QByteArray());
        QVERIFY(resources().call<QStringList>("list", "qrc:/").contains("files"));
    }

    void readsALargeFile()
    {
        QFile file(":/qtnode/sucrase.cjs");
        QVERIFY(file.open(QIODevice::ReadOnly));
        QVERIFY(file.size() > int(qtnode::detail::Layout::BlobBytes));
        QVERIFY(resources().call<QByteArray>("read", file.fileName()) == file.readAll());
    }

    void takesEachSpelling()
    {
        for (const char *name : {":/files", "qrc:/files/bytes.bin", "qrc:///files/bytes.bin",
                                 ":/files/nested/../bytes.bin"})
            QVERIFY2(resources().call<bool>("exists", name), name);
        QVERIFY(resources().call<bool>("exists", QUrl("qrc:/files/nested/empty%20file.txt")));
        QVERIFY(!resources().call<bool>("exists", ":/files/missing"));
    }

    void saysWhatIsWrong()
    {
        QCOMPARE(thrownBy([&] { resources().call("readText", ":/files/missing"); }),
                 "Error: ENOENT: no such resource, ':/files/missing'");
        QCOMPARE(codeOf("read", ":/files/missing"), "ENOENT");
        QCOMPARE(codeOf("list", ":/files/missing"), "ENOENT");
        QCOMPARE(codeOf("read", ":/files"), "EISDIR");
        QCOMPARE(codeOf("list", ":/files/bytes.bin"), "ENOTDIR");
        QCOMPARE(codeOf("read", "files/bytes.bin"), "ERR_INVALID_ARG_VALUE");
    }

    void importsStatically()
    {
        QCOMPARE(assets::importedStatically(), "EUR rates 42 1 legacy");
        // There is one instance, and its bindings are live.
        node().import(":/files/rates.mjs").call("use");
        QCOMPARE(assets::importedStatically(), "EUR rates 42 3 legacy");
    }

    void importsOnDemand()
    {
        QCOMPARE(finished(assets::importByName("rates.mjs", "rate")).result(), 42);
        QCOMPARE(finished(assets::importByName("settings.json", "digits")).result(), 2);
        QVERIFY(!node().evaluate<bool>("'lateHasRun' in globalThis"));
        QCOMPARE(finished(assets::importLate()).result(), "late");
        QVERIFY(node().evaluate<bool>("lateHasRun"));
        QCOMPARE(failureOf(assets::importMissing()),
                 "Error: there is no resource qrc:/files/missing.mjs");
    }

    void refusesInAWorker()
    {
        QCOMPARE(failureOf(assets::evaluateInWorker("resources.read(':/files/bytes.bin')")),
                 "Error: cannot reach ':/files/bytes.bin': Qt's resources are not available in "
                 "plain Node or a Worker");
    }
};

std::unique_ptr<QObject> makeResourcesTest()
{
    return std::make_unique<ResourcesTest>();
}

#include "resources.moc"
