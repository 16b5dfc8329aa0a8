#include "tracking.h"
#include "test_case.h"

#include <numeric>

using namespace tracking;

/// Notes the name of each signal of an object, in order.
class Recorder : public QObject
{
    Q_OBJECT

public:
    explicit Recorder(const QObject &source)
    {
        const QMetaObject *type = source.metaObject();
        const QMetaMethod slot = metaObject()->method(metaObject()->indexOfSlot("note()"));
        for (int i = type->methodOffset(); i < type->methodCount(); ++i) {
            if (type->method(i).methodType() == QMetaMethod::Signal)
                connect(&source, type->method(i), this, slot);
        }
    }

    QString take() { return std::exchange(m_names, {}).join(' '); }

private Q_SLOTS:
    void note() { m_names.append(sender()->metaObject()->method(senderSignalIndex()).name()); }

private:
    QStringList m_names;
};

class Tracking : public TestCase
{
    Q_OBJECT

private Q_SLOTS:
    void theLoopSleepsOnceAWrapperIsMade()
    {
        const Counter counter;
        const int wakeUps = countWakeUps();
        QVERIFY2(wakeUps < 20, qPrintable(QString::number(wakeUps)));
    }

    void aLongBurstKeepsItsOrder()
    {
        Counter counter;
        QList<int> heard;
        connect(&counter, &Counter::ticked, this, [&](int count) { heard << count; });
        connect(&counter, &Counter::aChanged, this, [&] { heard << -1; });
        for (const int size : {3, 50000, 2}) {
            counter.run(QString("for (let i = 0; i < %1; i++) { if (i) c.a++; c.ticked.emit(i) }")
                            .arg(size));
            QList<int> expected(size);
            std::iota(expected.begin(), expected.end(), 0);
            expected.insert(1, -1);
            QCOMPARE(std::exchange(heard, {}), expected);
        }
    }

    void aProxyWritesThroughAndAnHeirDoesNot()
    {
        Counter counter;
        QCOMPARE(counter.run("new Proxy(c, {}).a = 2; Object.create(c).b = 3; "
                             "return Reflect.ownKeys({ ...c }).join()"),
                 "a,b,hidden,ticked");
        QCOMPARE(counter.a(), 2);
        QCOMPARE(counter.b(), 0);
    }

    void mergesWritesAndKeepsTheOrder()
    {
        Counter counter;
        QStringList order;
        const auto note = [&](const char *name) {
            return [&, name] {
                order << QString("%1 %2 %3").arg(name).arg(counter.a()).arg(counter.b());
            };
        };
        connect(&counter, &Counter::aChanged, note("a"));
        connect(&counter, &Counter::bChanged, note("b"));
        connect(&counter, &Counter::ticked, note("tick"));
        counter.run("c.b = 1; c.ticked.emit(1); c.a = 1; c.b = 2; c.ticked.emit(2); c.a = 3");
        QCOMPARE(order.join(','), "b 3 2,tick 3 2,a 3 2,tick 3 2");
    }

    void saysNothingOfAnUnchangedValue()
    {
        Counter counter;
        Recorder recorder(counter);
        counter.setA(0);
        counter.run("c.a = 5; callback(); c.a = 0", [&] { return QString::number(counter.a()); });
        QCOMPARE(recorder.take(), "");
        counter.run("c.a = 1; c.b = -1");
        QCOMPARE(recorder.take(), "aChanged inverseChanged bChanged");
    }

    void gettersFollowWhatTheyRead()
    {
        Counter counter;
        counter.setA(1);
        Recorder recorder(counter);
        counter.setStep(2);
        QCOMPARE(recorder.take(), "sumChanged stepChanged");
        counter.setHidden(-2, 0);
        QCOMPARE(recorder.take(), "sumChanged isPositiveChanged");
        counter.setHidden(-2, -1);
        QCOMPARE(recorder.take(), "sumChanged");
        QCOMPARE(counter.sum(), -1);
        counter.moveOutside(false);
        QCOMPARE(recorder.take(), "outsideChanged");
        counter.moveOutside(true);
        QCOMPARE(recorder.take(), "outsideChanged");
        QCOMPARE(thrownBy([&] { counter.setStep(0); }), "RangeError: the step must be positive");
    }

    void evaluatesAGetterOnlyForSomeone()
    {
        Counter counter;
        counter.setA(1);
        QCOMPARE(counter.evaluations(), 0);
        QCOMPARE(counter.sum(), 1);
        QCOMPARE(counter.evaluations(), 1);
    }

    void isNeverStaleInACallback()
    {
        Counter counter;
        const QSignalSpy changes(&counter, &Counter::aChanged);
        const QString seen = counter.run("c.a = 7; return callback()", [&] {
            counter.setB(counter.a() + 1);
            return QString("%1 %2 %3").arg(counter.b()).arg(counter.sum()).arg(changes.count());
        });
        QCOMPARE(seen, "8 15 0");
        QCOMPARE(changes.count(), 1);
    }

    void hearsOfAConnectionMadeInACallback()
    {
        Counter counter;
        std::optional<QSignalSpy> sums;
        counter.run("callback(); c.a = 1", [&] {
            sums.emplace(&counter, &Counter::sumChanged);
            return QString();
        });
        QCOMPARE(sums->count(), 1);
    }

    void announcesWhatHappenedBeforeAThrow()
    {
        Counter counter;
        const QSignalSpy changes(&counter, &Counter::aChanged);
        QCOMPARE(thrownBy([&] { counter.run("c.a = 1; throw new Error('x')"); }), "Error: x");
        QCOMPARE(changes.count(), 1);
    }

    void announcesChangesFromTimers()
    {
        Counter counter;
        Recorder recorder(counter);
        counter.run("setTimeout(() => { c.b = 1; c.b = 2; }, 1)");
        QTRY_COMPARE(counter.b(), 2);
        QCOMPARE(recorder.take(), "bChanged sumChanged isPositiveChanged");
    }

    void aFieldWithAWrongValueThrowsUntilItIsRight()
    {
        Counter counter;
        const QString error = "RangeError: Counter.a expects Int, got 0.5";
        counter.run("c.a = 0.5");
        QCOMPARE(takeErrors(), error);
        QCOMPARE(thrownBy([&] { counter.a(); }), error);
        counter.setA(2);
        QCOMPARE(counter.a(), 2);
    }

    void aSlotMayWriteThePropertyBeingAnnounced()
    {
        Counter counter;
        QList<int> seen;
        connect(&counter, &Counter::aChanged, [&] {
            seen << counter.a();
            counter.setA(std::min(counter.a(), 10));
        });
        counter.setA(99);
        QCOMPARE(seen, (QList{99, 10}));
        QCOMPARE(counter.run("return c.a"), "10");
    }

    void aSlotMayDeleteTheSender()
    {
        auto *counter = new Counter;
        int ticks = 0;
        connect(counter, &Counter::ticked, this, [&] {
            ++ticks;
            delete counter;
        });
        QCOMPARE(counter->run("c.ticked.emit(1); c.a = 1; c.ticked.emit(2); return 'done'"),
                 "done");
        QCOMPARE(ticks, 1);
    }

    void aCallbackMayDeleteTheObjectBeingCalled()
    {
        auto *counter = new Counter;
        const auto destroy = [&] { return delete counter, QString(); };
        QCOMPARE(thrownBy([&] { counter->run("callback(); c.a++; throw 1", destroy); }),
                 "Error: 1");
    }

    void slotsThatCallBackKeepTheOrderAndTheStackFlat()
    {
        Counter counter;
        int expected = 0;
        connect(&counter, &Counter::ticked, [&](int count) { counter.setB(count); });
        connect(&counter, &Counter::ticked, [&](int count) { expected += count == expected; });
        counter.run("for (let i = 0; i < 100000; i++) c.ticked.emit(i)");
        QCOMPARE(expected, 100000);
    }

    void aSlotThatThrowsCostsNoOtherSignal()
    {
        Counter counter;
        connect(&counter, &Counter::aChanged, [&] { counter.inverse(), counter.setStep(0); });
        const QSignalSpy later(&counter, &Counter::bChanged);
        counter.run("c.a = 1; c.b = 1");
        QCOMPARE(later.count(), 1);
        QCOMPARE(takeErrors(), "RangeError: the step must be positive");
    }

    void seesChangesInPlace_data()
    {
        QTest::addColumn<QString>("signals");
        const auto row = [](const char *script, const char *names) {
            QTest::newRow(script) << names;
        };
        row("b.numbers.push(4)", "numbersChanged leftChanged rightChanged");
        row("b.numbers.length = 0", "numbersChanged leftChanged rightChanged");
        row("b.numbers[0] = 9", "numbersChanged");
        row("b.numbers.sort()", "numbersChanged");
        row("b.numbers.reverse().reverse(); b.numbers = [...b.numbers]", "");
        row("b.rows[0].tags.push('x')", "rowsChanged");
        row("for (const row of b.rows) row.name += '!'", "rowsChanged");
        row("b.stock.get('a').count++", "stockChanged");
        row("b.stock.forEach((item) => item.count++)", "stockChanged");
        row("for (const [, item] of b.stock) item.count++", "stockChanged");
        row("b.stock.set('b', { count: 0 })", "stockChanged");
        row("b.stock.clear()", "stockChanged");
        row("b.stock.delete('none'); b.labels.has('x')", "");
        row("b.labels.add('x')", "labelsChanged");
        row("b.options.y = false", "optionsChanged");
        row("delete b.options.x", "optionsChanged");
        row("Object.assign(b.options, { x: false })", "optionsChanged");
        row("b.due.setUTCFullYear(2000)", "dueChanged");
        row("products[0].price = 20", "costChanged");
        row("products.push(new Product(1))", "costChanged");
        row("discount.raise()", "costChanged");
    }

    void seesChangesInPlace()
    {
        Basket basket;
        Recorder recorder(basket);
        basket.run(QTest::currentDataTag());
        QTEST(recorder.take(), "signals");
    }

    void followsAValueThatIsKeptAcrossCalls()
    {
        Basket basket;
        basket.run("const { tags } = b.rows[0]; setTimeout(() => tags.push('late'))");
        QTRY_COMPARE(basket.rows().at(0).tags, QStringList{"late"});
    }

    void seesAChangeThroughTheOriginal()
    {
        Inbox inbox;
        Recorder recorder(inbox);
        inbox.receive("hello");
        QCOMPARE(recorder.take(), "messagesChanged unreadChanged");
        QTRY_VERIFY(inbox.messages().at(0).isRead);
        QCOMPARE(recorder.take(), "messagesChanged unreadChanged");
    }

    void trackedValuesBehaveAsBefore_data()
    {
        QTest::addColumn<QString>("result");
        const auto row = [](const char *script, const char *result) {
            QTest::newRow(script) << result;
        };
        row("JSON.stringify(b)",
            R"({"numbers":[3,1,2],"rows":[{"name":"a","tags":[]}],"stock":{},)"
            R"("labels":{},"options":{"x":true},"due":"1970-01-01T00:00:00.000Z"})");
        row("Object.keys({ ...b })", "numbers,rows,stock,labels,options,due");
        row("[b instanceof Basket, Array.isArray(b.rows), b.stock instanceof Map]",
            "true,true,true");
        row("structuredClone(b).stock.get('a').count", "1");
        row("structuredClone({ all: [...b.rows] }).all[0].name", "a");
        row("isDeepStrictEqual(b.rows, [{ name: 'a', tags: [] }])", "true");
        row("inspect(products)", "[ Product { price: 10 } ]");
        row("products[0].currency", "EUR");
        row("(b.rows.push(r = { name: '', tags: [] }), [b.rows.indexOf(r), b.rows.includes(r)])",
            "1,true");
        row("[b.rows[0] === b.rows[0], unwrap(b.rows) === b.rows]", "true,true");
        row("(b.rows = Object.freeze([{ name: 'f', tags: [] }]), b.rows[0].name)", "f");
    }

    void trackedValuesBehaveAsBefore()
    {
        QTEST(Basket().run(QString("return ") + QTest::currentDataTag()), "result");
    }
};

QTEST_GUILESS_MAIN(Tracking)
#include "tracking.moc"
