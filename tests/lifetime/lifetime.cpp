#include "lifetime.h"
#include "test_case.h"

#include <QtCore/QThread>

using namespace lifetime;
using Callback = std::function<void()>;

class Lifetime : public TestCase
{
    Q_OBJECT

private Q_SLOTS:
    void deletingAWrapperThatWasMadeDisposes()
    {
        delete new Item("made");
        QCOMPARE(takeDisposed(), "made");
        delete new Resource;
        QCOMPARE(takeDisposed(), "symbol");
        QCOMPARE(takeErrors(), "Error: while disposing");
    }

    void aHandedOutWrapperLivesWhileItIsHeld()
    {
        QSharedPointer<Item> item = shared();
        const QPointer<Item> wrapper(item.data());
        QCOMPARE(shared(), item);
        item->setCount(3);
        item.reset();
        QVERIFY(!wrapper);
        QCOMPARE(takeDisposed(), "");
        QCOMPARE(shared()->count(), 3);
    }

    void aPropertyHoldsAWrapper()
    {
        Item parent;
        const QPointer<Item> child(parent.add("a").data());
        parent.add("b");
        collect();
        QCOMPARE(parent.items().first(), child);
        parent.setItems({});
        QVERIFY(!child);
    }

    void aGetterHoldsWhatItLastGave()
    {
        Item parent;
        parent.add("a");
        const QPointer<Item> first(parent.first());
        parent.setItems({});
        QCOMPARE(first->name(), "a");
        QCOMPARE(parent.first(), nullptr);
        QVERIFY(!first);
    }

    void aCycleOfPropertiesGoesWithItsLastHolder()
    {
        QSharedPointer<Item> parent = fresh("parent");
        QSharedPointer<Item> child = parent->add("child");
        const QPointer<Item> parentWrapper(parent.data());
        parent.reset();
        QCOMPARE(child->owner(), parentWrapper);
        child.reset();
        QVERIFY(!parentWrapper);
        collect();
        QCOMPARE(countAlive(), 0);
    }

    void aLongChainGoesWithoutRecursion()
    {
        QSharedPointer<Item> head = chain(20000);
        QPointer<Item> last = head.data();
        while (!last->items().isEmpty())
            last = last->items().first();
        QCOMPARE(last->name(), "19999");
        head.reset();
        QVERIFY(!last);
    }

    void anObjectOutlivesItsDeletedWrapper()
    {
        Item parent;
        auto *child = new Item("child");
        parent.setItems({child});
        delete child;
        QCOMPARE(parent.items().first()->name(), "child");
    }

    void aListenerThatCapturesItsObjectLeaksNothing()
    {
        QSharedPointer<Item> item = fresh("listening");
        QString visitor;
        connect(item.data(), &Item::poked, item.data(),
                [&visitor, self = item.data()](Item *by) { visitor = self->name() + by->name(); });
        item->poke();
        QCOMPARE(visitor, "listeningvisitor");
        item.reset();
        collect();
        QCOMPARE(countAlive(), 0);
    }

    void aSharedPointerMayBeDroppedOnAnyThread()
    {
        QSharedPointer<Item> item = fresh("travelling");
        const QPointer<Item> wrapper(item.data());
        const std::unique_ptr<QThread> thread(QThread::create([&] { item.reset(); }));
        thread->start();
        thread->wait();
        QTRY_VERIFY(!wrapper);
    }

    void wrappersOutliveTheRuntime()
    {
        Item made("made");
        QSharedPointer<Item> handedOut = made.add("child");
        startRuntime();
        QCOMPARE(made.name(), "made");
        QCOMPARE(thrownBy([&] { made.poke(); }), "Error: the runtime has been destroyed");
        QCOMPARE(thrownBy([&] { keep(handedOut.data()); }),
                 "Error: the runtime has been destroyed");
        QCOMPARE(Item("new").name(), "new");
    }

    void staysIdenticalInQml()
    {
        QObject *root = load("Main.qml");
        QCOMPARE(run(root, "staysIdentical"), "true");
        collect();
        QCOMPARE(run(root, "heldName"), "shared");
        QCOMPARE(root->property("held").value<QObject *>(), shared().data());
    }

    void qmlCollectsWhatOnlyItHeld()
    {
        QObject *root = load("Main.qml");
        run(root, "holdShared");
        const QPointer<Item> wrapper(shared().data());
        collect();
        QVERIFY(wrapper);
        delete root;
        collect();
        QVERIFY(!wrapper);
        QCOMPARE(takeDisposed(), "extended");
    }

    void qmlLeavesWhatCppHolds()
    {
        QObject *root = load("Main.qml");
        run(root, "touchShared");
        QCoreApplication::processEvents();
        const QSharedPointer<Item> item = shared();
        Item made("made");
        keep(&made);
        run(root, "touchShared");
        collect();
        engine.reset();
        QCOMPARE(item->count(), 1);
        QCOMPARE(made.count(), 1);
    }

    void isHandedOverAgainAfterQmlHasCollectedIt()
    {
        QObject *root = load("Main.qml");
        for (int i = 1; i <= 10; ++i) {
            QCOMPARE(run(root, "touchShared"), QString::number(i));
            QCoreApplication::processEvents();
            // The wrapper now waits for its deferred deletion, which only every other round grants.
            engine->collectGarbage();
            if (i % 2 == 0)
                QCoreApplication::sendPostedEvents(nullptr, QEvent::DeferredDelete);
        }
    }

    void aBindingThroughAPropertySurvivesCollection()
    {
        QObject *root = load("Main.qml");
        run(root, "watchAChild");
        collect();
        shared()->poke();
        QCOMPARE(root->property("deepCount"), 1);
        const QPointer<Item> child(shared().data());
        delete root;
        collect();
        QVERIFY(!child);
    }

    void aQmlExtendedInstanceComesBack()
    {
        QCOMPARE(run(load("Main.qml"), "passExtended"), "kept");
    }

    void qmlDisposesWhatItMade()
    {
        QObject *root = load("Main.qml");
        run(root, "makeAndForget");
        collect();
        QCOMPARE(takeDisposed(), "dynamic");
        delete root;
        QCOMPARE(takeDisposed(), "extended");
    }

    void aListInQmlHoldsItsWrappers()
    {
        QObject *root = load("Main.qml");
        run(root, "holdAList");
        collect();
        QCOMPARE(run(root, "firstName"), "listed");
    }

    void aPromiseBringsWrappersToQml()
    {
        QObject *root = load("Main.qml");
        run(root, "awaitItems");
        QTRY_VERIFY(root->property("held").isValid());
        collect();
        QCOMPARE(run(root, "heldName"), "late");
    }

    void theEngineMayOutliveTheRuntime()
    {
        QObject *root = load("Main.qml");
        run(root, "watchAChild");
        run(root, "awaitItems");
        engine->setOutputWarningsToStandardError(false);
        runtime.reset();
        collect();
        QCOMPARE(root->property("deepCount"), 0);
    }

    void thingsMayBeDestroyedInAnyOrder_data()
    {
        QTest::addColumn<bool>("inCallback");
        QTest::newRow("plainly") << false;
        QTest::newRow("inside a callback") << true;
    }

    void thingsMayBeDestroyedInAnyOrder()
    {
        if (qEnvironmentVariableIsSet("QV4_MM_AGGRESSIVE_GC"))
            QSKIP("Starting so many engines would take too long.");
        QFETCH(bool, inCallback);
        int order[] = {0, 1, 2, 3};
        do {
            startRuntime();
            QObject *root = load("Busy.qml");
            run(root, "wait");
            auto job = std::make_unique<Job>();
            const QPointer<Job> watched = job.get();
            QSharedPointer<Job> child = job->child();
            const QPointer<Job> watchedChild = child.data();
            const QFuture<void> pending = child->never();
            qtnode::Object object = node().global();
            const auto error = node().evaluate<qtnode::Error>("new TypeError('kept')");

            const Callback steps[] = {[&] { runtime.reset(); }, [&] { engine.reset(); },
                                      [&] { job.reset(); }, [&] { child.reset(), object = {}; }};
            const Callback destroyAll = [&] {
                for (const int step : order)
                    steps[step]();
            };
            if (inCallback)
                QCOMPARE(thrownBy([&] { job->step(destroyAll); }),
                         "Error: the runtime has been destroyed");
            else
                destroyAll();
            QVERIFY(pending.isFinished());
            QVERIFY(!watched);
            QTRY_VERIFY(!watchedChild);
            QCOMPARE(error.message(), "kept");
        } while (std::next_permutation(std::begin(order), std::end(order)));
    }

    void theRuntimeMayBeDestroyedUnderQml()
    {
        QObject *root = load("Busy.qml");
        QObject host;
        QQmlEngine::setObjectOwnership(&host, QQmlEngine::CppOwnership);
        connect(&host, &QObject::objectNameChanged, this, [&] { runtime.reset(); });
        const QJSValue outcome =
            engine->newQObject(root).property("step").call({engine->newQObject(&host)});
        QCOMPARE(outcome.toString(), "Error: the runtime has been destroyed");
    }
};

QTEST_GUILESS_MAIN(Lifetime)
#include "lifetime.moc"
