#include "threads.h"
#include "test_case.h"

#include <QtCore/QFutureWatcher>
#include <QtCore/QThread>

#include <atomic>
#include <future>
#include <thread>

using qtnode::Object;
using qtnode::Runtime;

namespace {

/// Runs `work` on a new thread, while this one runs no event loop.
template <typename Work>
auto elsewhere(Work work)
{
    return std::async(std::launch::async, work).get();
}

/// A runtime on a QThread, with `globalThis.name` set.
class Background : public QThread
{
public:
    explicit Background(uint stackSize = 0)
    {
        setStackSize(stackSize);
        start();
        m_started.get_future().get();
    }

    ~Background() override
    {
        quit();
        m_ended.get_future().wait();
        wait();
    }

    Q_DISABLE_COPY_MOVE(Background)

    Runtime *runtime = nullptr;
    Object global;

private:
    void run() override
    {
        {
            Runtime node;
            runtime = &node;
            global = node.global();
            global.set("name", "background");
            m_started.set_value();
            exec();
        }
        m_ended.set_value();
    }

    std::promise<void> m_started;
    std::promise<void> m_ended;
};

} // namespace

class Threads : public TestCase
{
    Q_OBJECT

private Q_SLOTS:
    void aRuntimeLivesOnAQThreadBesideAnother()
    {
        node().global().set("name", "gui");
        const Background background;
        const char *script = "new Promise((done) => setTimeout(done, 10, name))";
        const auto here = node().evaluate<QFuture<QString>>(script);
        QCOMPARE(finished(background.runtime->evaluate<QFuture<QString>>(script)).result(),
                 "background");
        QCOMPARE(finished(here).result(), "gui");
        const Object path = finished(background.runtime->importAsync("node:path")).result();
        QFuture<QString> joined = path.callAsync<QString>("join", "a", "b");
        QCOMPARE(joined.result(), "a/b");
        QCOMPARE(thrownBy([&] { node().global().set("path", path); }),
                 "TypeError: a value belongs to another runtime");
    }

    void generatedClassesUseTheirOwnThreadsRuntime()
    {
        delete new threads::Counter;
        std::promise<int> disposals;
        const std::unique_ptr<QThread> thread(QThread::create([&] {
            threads::Counter counter;
            counter.add(1);
            disposals.set_value(finished(threads::countDisposals()).result());
        }));
        thread->start();
        QCOMPARE(disposals.get_future().get(), 0);
        QVERIFY(thread->wait());
    }

    void manyThreadsCallAtOnce()
    {
        threads::Counter counter;
        const auto twice =
            node().evaluate<qtnode::Function<QFuture<int>(int)>>("async (n) => 2 * n");
        const Object math = node().global().get("Math");
        std::atomic<int> right = 0;
        std::atomic<int> ended = 0;
        std::vector<std::thread> callers(4);
        for (std::thread &caller : callers) {
            caller = std::thread([&] {
                for (int i = 0; i < 200; ++i) {
                    right += counter.addLater(1).result() > i && twice(i).result() == 2 * i &&
                             math.callAsync<int>("abs", -i).result() == i;
                }
                ++ended;
            });
        }
        while (ended < 4)
            QCoreApplication::processEvents();
        for (std::thread &caller : callers)
            caller.join();
        QCOMPARE(right.load(), 800);
        QCOMPARE(counter.count(), 800);
    }

    void aWatcherGetsTheItemsBeforeAFailureOnAnotherThread()
    {
        const Background background;
        const Object source =
            background.runtime
                ->evaluate<QFuture<Object>>(
                    "Promise.resolve({ async *read() { yield* [1, 2, 3]; throw Error('broke') } })")
                .result();
        for (int round = 0; round < 20; ++round) {
            QList<int> items;
            QFutureWatcher<int> watcher;
            connect(&watcher, &QFutureWatcherBase::resultReadyAt, &watcher,
                    [&](int index) { items << watcher.resultAt(index); });
            watcher.setFuture(source.call<QFuture<int>>("read"));
            QCOMPARE(failureOf(watcher.future()), "Error: broke");
            QCOMPARE(items, (QList{1, 2, 3}));
        }
        // Neither a caller that blocks nor one that has ended keeps the failure back for good.
        QCOMPARE(thrownBy([&] { source.call<QFuture<int>>("read").waitForFinished(); }),
                 "Error: broke");
        QCOMPARE(failureOf(elsewhere([&] { return source.call<QFuture<int>>("read"); })),
                 "Error: broke");
    }

    void aScriptGetsTheResultsBeforeAFailure()
    {
        const qtnode::Error broke("broke");
        const auto drained = [](const std::function<void(QPromise<int> &)> &produce) {
            QPromise<int> promise;
            promise.start();
            promise.addResult(1);
            const QFuture<QString> seen = threads::drain(promise.future());
            produce(promise);
            promise.finish();
            return finished(seen).result();
        };
        QCOMPARE(drained([&](QPromise<int> &promise) { promise.setException(broke); }), "1,broke");
        QCOMPARE(drained([&](QPromise<int> &promise) {
                     promise.addResult(2);
                     // One round of events, as before a queued call.
                     QCoreApplication::sendPostedEvents();
                     promise.setException(broke);
                 }),
                 "1,2,broke");
        QCOMPARE(drained([&](QPromise<int> &promise) {
                     elsewhere([&] {
                         promise.addResult(2);
                         promise.setException(qtnode::StreamError<int>(broke, {1, 2, 3}));
                     });
                 }),
                 "1,2,3,broke");
        threads::Counter counter;
        QCOMPARE(finished(threads::drain(counter.failAfter(3))).result(), "1,2,3,broke");
        QCOMPARE(finished(threads::drain(finished(counter.failAfter(3)))).result(), "1,2,3,broke");
    }

    void qmlGetsTheItemsWithAFailure()
    {
        threads::Counter counter;
        QObject *root = load("Stream.qml");
        QMetaObject::invokeMethod(root, "read",
                                  Q_ARG(QVariant, QVariant::fromValue<QObject *>(&counter)));
        QTRY_COMPARE(root->objectName(), "broke after [1,2,3]");
    }

    void aQueuedCallCarriesErrorsStreamsAndCancellation()
    {
        threads::Counter counter;
        QCOMPARE(failureOf(elsewhere([&] { return counter.addLater(-1); })),
                 "RangeError: step is negative");
        QCOMPARE(failureOf(node().global().callAsync("missing")),
                 "TypeError: the object has no function named 'missing'");
        QCOMPARE(finished(elsewhere([&] { return counter.upTo(3); })).results(), (QList{1, 2, 3}));

        QFuture<int> unwanted = elsewhere([&] { return counter.addLater(5); });
        unwanted.cancel();
        finished(unwanted);
        QCOMPARE(counter.count(), 0);
        QFuture<void> waiting = elsewhere([&] { return counter.wait(); });
        QTRY_COMPARE(counter.count(), 1);
        elsewhere([&] { waiting.cancel(); });
        QTRY_COMPARE(counter.count(), -1);
    }

    void aQueuedCallOutlivesWhatItWasGiven()
    {
        threads::Counter counter;
        auto other = std::make_unique<threads::Counter>();
        const auto text = node().global().callAsync<QString>("String", QByteArray("kept").data());
        const auto withOther = elsewhere([&] { return counter.countOf(other.get()); });
        const auto ofOther = elsewhere([&] { return other->addLater(1); });
        other.reset();
        QCOMPARE(finished(text).result(), "kept");
        QCOMPARE(failureOf(withOther),
                 "Error: an argument has been deleted before the call could be made");
        QCOMPARE(failureOf(ofOther), "Error: the wrapper has gone before the call could be made");
    }

    void aFunctionFromAThreadWithNoLoopUsesTheApplicationsRuntime()
    {
        delete new threads::Counter;
        QCOMPARE(finished(elsewhere(threads::countDisposals)).result(), 1);
    }

    void queuedCallsFailWithTheRuntime()
    {
        const Object global = node().global();
        const QFuture<void> before = elsewhere([&] { return global.callAsync("String"); });
        runtime.reset();
        const QFuture<void> after = elsewhere([&] { return global.callAsync("String"); });
        QVERIFY(before.isFinished() && after.isFinished());
        QCOMPARE(failureOf(before), "Error: the runtime has been destroyed");
        QCOMPARE(failureOf(after), "Error: the runtime has been destroyed");
    }

    void aSynchronousCallFromTheWrongThreadThrows()
    {
        threads::Counter counter;
        const Object global = node().global();
        const auto function = global.function<QString()>("String");
        const std::function<void()> calls[] = {
            [&] { counter.add(1); },         [&] { counter.count(); },
            [&] { counter.setCount(1); },    [&] { global.call("String"); },
            [&] { global.get("Math"); },     [&] { function(); },
            [&] { node().evaluate("1"); },   [&] { node().import("node:os"); },
            [&] { node().collectGarbage(); }};
        for (const auto &call : calls) {
            QCOMPARE(elsewhere([&] { return thrownBy(call); }),
                     "Error: JavaScript can be called only from the thread of its Runtime. From "
                     "another, make a call that returns a QFuture");
        }
        QCOMPARE(counter.count(), 0);
    }

    void handlesMayBeDestroyedOnAnyThread()
    {
        threads::Counter counter;
        std::vector<std::pair<Object, QSharedPointer<threads::Counter>>> handles;
        handles.reserve(500);
        for (int i = 0; i < 500; ++i)
            handles.emplace_back(node().evaluate<Object>("({})"), counter.copy());
        const QPointer<threads::Counter> last = handles.back().second.data();
        std::thread other([&] { handles.clear(); });
        for (int i = 0; i < 2000; ++i)
            counter.add(1);
        other.join();
        QTRY_VERIFY(!last);

        auto wrapper = std::make_unique<threads::Counter>();
        elsewhere([&] { wrapper.reset(); });
        QTRY_COMPARE(finished(threads::countDisposals()).result(), 1);
    }

    void theLastHandleMayGoOnAnotherThread()
    {
        Object here = node().global();
        runtime.reset();
        elsewhere([&] { here = {}; });
        collect();

        const Object there = Background().global;
        QCOMPARE(failureOf(there.callAsync("String")), "Error: the runtime has been destroyed");
    }

    void aRuntimeMayBeDestroyedFromAnotherThread()
    {
        const auto pending = node().evaluate<QFuture<void>>("new Promise(() => {})");
        elsewhere([&] { runtime.reset(); });
        QCOMPARE(failureOf(pending), "Error: the runtime has been destroyed");
        collect();
        startRuntime();
    }

    void theGuiThreadInterruptsAnother()
    {
        const Background background;
        const auto spin = background.runtime->evaluate<QFuture<void>>("for (;;);");
        QThread::msleep(100);
        background.runtime->interrupt();
        QCOMPARE(failureOf(spin), "Error: the runtime has been interrupted");
    }

    void recursionThrowsOnASmallStack()
    {
        // ThreadSanitizer takes about a mebibyte of each stack for itself.
#ifdef __SANITIZE_THREAD__
        const Background background(2 << 20);
#else
        const Background background(512 << 10);
#endif
        const QString overflow = "RangeError: Maximum call stack size exceeded";
        QCOMPARE(failureOf(background.runtime->evaluate<QFuture<void>>("(function f() { f() })()")),
                 overflow);
        const std::function<void()> again = [&] { background.global.call("eval", "again()"); };
        finished(finished(background.runtime->evaluate<QFuture<Object>>("Promise.resolve(Reflect)"))
                     .result()
                     .callAsync("set", background.global, "again", again));
        QCOMPARE(failureOf(background.global.callAsync("again")), overflow);
    }

    void refusesAStackThatIsTooSmall()
    {
#ifdef __SANITIZE_THREAD__
        QSKIP("ThreadSanitizer enlarges the stack");
#endif
        QString error;
        const std::unique_ptr<QThread> thread(
            QThread::create([&] { error = thrownBy([] { Runtime node; }); }));
        thread->setStackSize(256 << 10);
        thread->start();
        QVERIFY(thread->wait());
        QVERIFY2(error.startsWith("Error: a Runtime needs a thread with a stack of 512 KiB"),
                 qPrintable(error));
    }
};

QTEST_GUILESS_MAIN(Threads)
#include "threads.moc"
