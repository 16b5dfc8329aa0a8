#include "endurance.h"
#include "test_case.h"
#include "usage.h"

#include <qtnode/item_model.h>

#include <QtCore/QElapsedTimer>
#include <QtCore/QFutureWatcher>

using qtnode::Runtime;

namespace {

// A sanitizer is slow, and keeps freed memory aside.
#ifdef QTNODE_SANITIZED
constexpr bool isSanitized = true;
#else
constexpr bool isSanitized = false;
#endif

const QString idleWorker = "setInterval(() => {}, 5)";
const QString spinningWorker = "for (;;);";

/// How many calls crossOnce() makes from C++. Answers, signals and callbacks come on top.
constexpr int crossingsPerRound = 10;

/// Makes one crossing of each kind, and drops a wrapper. Returns whether all results were right.
bool crossOnce(endurance::Ledger &ledger, int round, QList<QFuture<int>> &futures)
{
    const QString name = "entry " + QString::number(round);
    QObject object;
    ledger.setTitle(name);
    ledger.post(name);
    ledger.rename(&object, name);
    futures.append(ledger.later(1));
    endurance::Entry entry;
    entry.name = name;
    entry.amount = round;
    const bool isEdited = round % 2 == 0 ? ledger.entries()->append(QVariant::fromValue(entry))
                                         : ledger.entries()->remove(0);
    // In turn made by TypeScript and by C++.
    const int balance = round % 2 == 0 ? ledger.open()->balance() : endurance::Account().balance();
    return isEdited && balance == 0 && ledger.add(1) == round + 1 && ledger.title() == name &&
           object.objectName() == name && ledger.shout(name) == name.toUpper() &&
           ledger.twice(entry).amount == 2.0 * round &&
           ledger.apply([round](int value) { return value + round; }, 1) == round + 1;
}

} // namespace

class Endurance : public TestCase
{
    Q_OBJECT

    /// Unlike finished(), this does not poll, which would be most of a short runtime's life.
    template <typename T>
    static QFuture<T> awaited(QFuture<T> future)
    {
        QEventLoop loop;
        QFutureWatcher<T> watcher;
        connect(&watcher, &QFutureWatcherBase::finished, &loop, &QEventLoop::quit);
        watcher.setFuture(future);
        loop.exec();
        future.waitForFinished();
        return future;
    }

    /// Gives the runtime some work, ends it in one of three ways, and starts the next.
    void workAndRestart(int round)
    {
        endurance::Ledger ledger;
        QCOMPARE(ledger.add(round), round);
        QVERIFY(awaited(endurance::readAfterTimer("index.ts")).result().contains("Ledger"));
        // No multiples of three, so that each meets each ending.
        if (round % 4 == 0)
            QVERIFY(awaited(endurance::startServer()).result() > 0);
        if (round % 5 == 0)
            awaited(endurance::startWorker(round % 2 == 0 ? idleWorker : spinningWorker));
        endurance::startInterval();
        const QFuture<void> pending = endurance::never();

        if (round % 3 == 1)
            QCOMPARE(thrownBy([&] { node().evaluate("process.exit(3)"); }),
                     "Error: the runtime has stopped with exit code 3");
        else if (round % 3 == 2)
            node().interrupt();
        startRuntime();
        QVERIFY(pending.isFinished() && pending.isCanceled());
    }

private Q_SLOTS:
    void quitsWithWorkUnderWay_data()
    {
        QTest::addColumn<QString>("worker");
        QTest::newRow("idle") << idleWorker;
        QTest::newRow("spinning") << spinningWorker;
    }

    void quitsWithWorkUnderWay()
    {
        QFETCH(QString, worker);
        endurance::startInterval();
        QVERIFY(awaited(endurance::startServer()).result() > 0);
        const qsizetype threads = Usage().threads;
        awaited(endurance::startWorker(worker));
        QVERIFY(Usage().threads > threads);
        const QFuture<void> pending = endurance::never();

        QElapsedTimer timer;
        timer.start();
        runtime.reset();
        qInfo("quit in %lld ms", timer.elapsed());
        QVERIFY(pending.isFinished());
        QCOMPARE(failureOf(pending), "Error: the runtime has been destroyed");
        QTRY_VERIFY(Usage().threads <= threads);
    }

    void restartsLeakNothing()
    {
        constexpr int restarts = isSanitized ? 16 : 200;
        constexpr int steps = 4;
        QList<Usage> usages;
        for (int round = 1; round <= restarts && !QTest::currentTestFailed(); ++round) {
            workAndRestart(round);
            if (round % (restarts / steps) != 0)
                continue;
            collect();
            const Usage &usage = usages.emplace_back();
            qInfo("%3d restarts: %lld descriptors, %lld threads, %.2f MiB C++ heap, %.1f MiB "
                  "resident",
                  round, usage.descriptors, usage.threads, usage.nativeHeapMiB, usage.residentMiB);
        }
        QCOMPARE(usages.size(), steps);
        QCOMPARE(usages.last().descriptors, usages.first().descriptors);
        QCOMPARE(usages.last().threads, usages.first().threads);
        if (isSanitized)
            return;
        QVERIFY(usages.last().nativeHeapMiB < usages.first().nativeHeapMiB + 1);
        QVERIFY(usages.last().residentMiB < usages.first().residentMiB + 16);
    }

    void aSoakHoldsMemoryFlat()
    {
        const int usual = isSanitized ? 5'000 : 100'000;
        const int rounds = qEnvironmentVariableIsSet("QTNODE_FULL_SOAK") ? 1'000'000 : usual;
        constexpr int steps = 5;
        constexpr int roundsPerTurn = 100;

        auto ledger = std::make_unique<endurance::Ledger>();
        int posts = 0;
        connect(ledger.get(), &endurance::Ledger::posted, this, [&] { ++posts; });
        QList<QFuture<int>> futures;
        QList<Usage> usages;
        QList<double> scriptHeapsMiB;
        QList<int> handles;
        for (int done = 0; done < rounds;) {
            QVERIFY(crossOnce(*ledger, done, futures));
            if (++done % roundsPerTurn != 0)
                continue;
            awaited(futures.last());
            for (const QFuture<int> &future : std::exchange(futures, {}))
                QCOMPARE(future.result(), 1);
            if (done % (rounds / steps) != 0)
                continue;
            collect();
            scriptHeapsMiB.append(endurance::heapBytes() / Usage::mebibyte);
            handles.append(node().stats().handles);
            const Usage &usage = usages.emplace_back();
            qInfo("%8d crossings, %7d wrappers: %d handles, %.2f MiB JavaScript heap, %.2f MiB C++ "
                  "heap, %.1f MiB resident",
                  done * crossingsPerRound, done, handles.last(), scriptHeapsMiB.last(),
                  usage.nativeHeapMiB, usage.residentMiB);
        }
        QCOMPARE(posts, rounds);
        QCOMPARE(handles, QList<int>(steps, handles.first()));
        if (isSanitized)
            return;
        QVERIFY(scriptHeapsMiB.last() < scriptHeapsMiB.first() + 1);
        QVERIFY(usages.last().nativeHeapMiB < usages.first().nativeHeapMiB + 1);
        QVERIFY(usages.last().residentMiB < usages.first().residentMiB + 16);
    }
};

QTEST_GUILESS_MAIN(Endurance)
#include "endurance.moc"
