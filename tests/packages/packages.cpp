#include "packages.h"
#include "test_case.h"

#include <QtCore/QDir>

// XXH32 of "abc" with the seed 0, as the reference implementation gives it.
constexpr double hashOfAbc = 0x32D153FF;

class Packages : public TestCase
{
    Q_OBJECT

private Q_SLOTS:
    void wrapsACommonJsPackage()
    {
        packages::SemVer version("1.2.3");
        const QSignalSpy spy(&version, &packages::SemVer::versionChanged);
        QCOMPARE(version.inc("minor").data(), &version);
        QCOMPARE(version.version(), "1.3.0");
        QCOMPARE(spy.count(), 1);
        QVERIFY(packages::satisfies(QVariant::fromValue(&version), "^1.3"));
        QVERIFY(!packages::satisfies("2.0.0", "^1.3"));
        QVERIFY(packages::parse("nonsense").isNull());
        QCOMPARE(thrownBy([] { packages::SemVer bad("x"); }), "TypeError: Invalid Version: x");
    }

    void wrapsAnEsModule()
    {
        packages::Queue queue;
        const QSignalSpy idle(&queue, &packages::Queue::idle);
        queue.pause();
        const QFuture<QVariant> result = queue.add([](const auto &) { return QVariant(42); });
        QCOMPARE(queue.size(), 1);
        queue.start();
        QCOMPARE(finished(result).result().toInt(), 42);
        QTRY_COMPARE(idle.count(), 1);
    }

    void wrapsANativeAddon()
    {
        QCOMPARE(packages::xxh32("abc"), hashOfAbc);
        packages::Xxh32 hash;
        hash.update("a")->update(QByteArray("bc"));
        QCOMPARE(hash.digest(), hashOfAbc);
    }

    void namesAnExternalPackageThatIsMissing()
    {
        QCOMPARE(thrownBy(packages::useAbsentPackage),
                 "Error: Cannot find the package 'qtnode-absent-package', which was left out of "
                 "the bundle (it is EXTERNAL, or needs files of its own). Install it in a "
                 "node_modules folder in " +
                     QDir::currentPath());
    }

    void qmlUsesAllThree()
    {
        QObject *root = load("Main.qml");
        QCOMPARE(run(root, "versions"), "2,true,2.0.0");
        QCOMPARE(run(root, "hashes"), "852579327,852579327");
        QCOMPARE(run(root, "enqueues"), "1");
        QTRY_COMPARE(root->property("log").toString(), "ab then b");
    }
};

QTEST_GUILESS_MAIN(Packages)
#include "packages.moc"
