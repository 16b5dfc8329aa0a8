#include "stores.h"
#include "test_case.h"

using namespace stores;

class Stores : public TestCase
{
    Q_OBJECT

    template <typename T>
    static void addLibrary(const char *name)
    {
        QTest::newRow(name) << std::function<Counter *()>([] { return new T; });
    }

private Q_SLOTS:
    void driveBindings_data()
    {
        QTest::addColumn<std::function<Counter *()>>("make");
        addLibrary<WithMobx>("MobX");
        addLibrary<WithPreact>("Preact");
        addLibrary<WithVue>("Vue");
        addLibrary<WithRxjs>("RxJS");
        addLibrary<WithZustand>("zustand");
        addLibrary<WithRedux>("Redux");
        addLibrary<WithXstate>("xstate");
    }

    void driveBindings()
    {
        QFETCH(std::function<Counter *()>, make);
        const std::unique_ptr<Counter> counter(make());
        QObject *root = load("Counters.qml");
        root->setProperty("counter", QVariant::fromValue(counter.get()));
        QCOMPARE(root->property("shown"), "0 0");
        const QSignalSpy changes(counter.get(), &Counter::twiceChanged);
        counter->bump();
        QCOMPARE(root->property("shown"), "1 2");
        for (const char *shown : {"2 4", "3 6"}) {
            counter->bumpLater();
            QTRY_COMPARE(root->property("shown"), shown);
        }
        QCOMPARE(changes.count(), 3);
        QVERIFY(countWakeUps() < 20);
    }

    void mobxMakesAWrappedClassObservable()
    {
        Automatic store;
        const QSignalSpy twice(&store, &Automatic::twiceChanged);
        const QSignalSpy open(&store, &Automatic::openChanged);
        store.add("a");
        store.setCount(5);
        QCOMPARE(store.seen(), (QList{2, 4, 10}));
        QCOMPARE(twice.count(), 2);
        QCOMPARE(store.todos().at(0).title, "a");
        QCOMPARE(store.tags(), QStringList{"a"});
        QCOMPARE(store.stock().value("a"), 1);
        store.finishLater();
        QTRY_COMPARE(open.count(), 2);
        QVERIFY(store.todos().at(0).done);

        Explicit other;
        other.setCount(2);
        QCOMPARE(other.count(), 2);
    }

    void fieldsAndRowsMayHoldTheirProxies()
    {
        ReactiveData data;
        const QAbstractItemModel *rows = data.rows();
        data.renameLater();
        QTRY_COMPARE(data.state().names, QStringList{"late"});
        QCOMPARE(rows->index(0, 0).data(), "vue!");
        QCOMPARE(rows->index(1, 0).data(), "mobx!");
    }

    void subscriptionsEndWithTheWrapper()
    {
        auto subscriber = std::make_unique<Subscriber>();
        QVERIFY(!isSubscribed());
        const QSignalSpy texts(subscriber.get(), &Subscriber::textChanged);
        const QSignalSpy observedTexts(subscriber.get(), &Subscriber::observedTextChanged);
        QVERIFY(isSubscribed());
        setText("second");
        QCOMPARE(texts.count(), 1);
        QCOMPARE(observedTexts.count(), 1);
        subscriber.reset();
        QVERIFY(!isSubscribed());
        const int evaluations = countEvaluations();
        setText("third");
        QCOMPARE(countEvaluations(), evaluations);
    }

    void subscribesToNothingThatIsNoStore()
    {
        const Subscriber subscriber;
        const QSignalSpy changes(&subscriber, &Subscriber::descriptionChanged);
        QCOMPARE(subscriber.description(), "true true");
        QCOMPARE(countRequests(), 0);
    }

    void aStoreThatFailsIsNoUncaughtError()
    {
        const Subscriber subscriber;
        const QSignalSpy changes(&subscriber, &Subscriber::textChanged);
        failShared();
        QTest::qWait(20);
        QCOMPARE(changes.count(), 1);
        QCOMPARE(thrownBy([&] { subscriber.text(); }), "Error: lost");
    }
};

QTEST_GUILESS_MAIN(Stores)
#include "stores.moc"
