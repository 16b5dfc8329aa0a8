// Changes that no barrier reports, and lists that grow.
#include "sweeps.h"
#include "test_case.h"

using namespace sweeps;

class Sweeps : public TestCase
{
    Q_OBJECT

    /// More than one sweep may compare.
    static constexpr int many = 300000;

    static QString nameAt(const Large &large, int row)
    {
        return large.rows()->index(row, 0).data().toString();
    }

private Q_SLOTS:
    void whatALibraryIsHandedIsComparedAtOnce()
    {
        Large large(many);
        QCOMPARE(nameAt(large, 0), "");
        for (const char *name : {"!", "!!", "!!!"}) {
            large.handList();
            QCOMPARE(large.list().last().name, name);
            large.handRow(0);
            QCOMPARE(nameAt(large, 0), name);
        }
    }

    void whatALibraryHasKeptIsFoundAtOnceInASmallState()
    {
        Large large(10);
        QCOMPARE(nameAt(large, 3), "");
        large.keepRow(3);
        large.renameKept(false);
        QCOMPARE(nameAt(large, 3), "!");
    }

    void aChangeIsAnnouncedBeforeWhatFollowsIt()
    {
        Large large(10);
        QStringList order;
        connect(&large, &Large::listChanged, this, [&] { order << "list"; });
        connect(&large, &Large::handed, this, [&] { order << "signal"; });
        large.handList();
        finished(large.renameUnseenAfterAwait().then([&] { order << "result"; }));
        QCOMPARE(order.join(' '), "list signal list result");
    }

    void inALargeStateItIsFoundSoon()
    {
        Large large(many);
        QCOMPARE(nameAt(large, 0), "");
        large.keepRow(0);
        large.renameKept(true);
        QTRY_COMPARE_WITH_TIMEOUT(nameAt(large, 0), "!", 60000);
        QTRY_VERIFY_WITH_TIMEOUT(countWakeUps() < 4, 60000);
    }

    void aWriteOfAnAwaitedValueNotifies()
    {
        Large large(many);
        finished(large.renameAfterAwait());
        QCOMPARE(large.list().first().name, "awaited");
    }

    void aGetterThatChangesEachTimeComesToRest()
    {
        Restless restless;
        int calls = 0;
        connect(&restless, &Restless::foundChanged, this, [&] { ++calls; });
        for (const auto signal : {&Restless::uniqueChanged, &Restless::randomChanged})
            connect(&restless, signal, this, [&] { restless.format(++calls); });
        restless.format(0);
        QVERIFY(calls > 0);
        QTest::qWait(50);
        QVERIFY(countWakeUps() < 20);
        QVERIFY2(calls < 100, qPrintable(QString::number(calls)));
    }

    void newObjectsAloneAreNoChange()
    {
        Restless restless;
        const QSignalSpy changes(&restless, &Restless::freshChanged);
        restless.format(0);
        QTest::qWait(20);
        QCOMPARE(changes.count(), 0);
    }

    void aPushEncodesOnlyTheNewItem()
    {
        Lists lists;
        for (int i = 0; i < 100; ++i)
            QCOMPARE(lists.addCounted(), i);
        QCOMPARE(lists.counted().size(), 100);
    }

    void aCopyOfAListDoesNotGrowWithIt()
    {
        Lists lists;
        const QSignalSpy counts(&lists, &Lists::countChanged);
        const QSignalSpy changes(&lists, &Lists::numbersChanged);
        QList<int> expected;
        for (int i = 0; i < 2000; ++i) {
            const QList<int> before = lists.numbers();
            lists.addNumber(i);
            QCOMPARE(before, expected);
            expected << i;
            if (i % 3 == 0)
                QCOMPARE(lists.property("numbers").value<QList<int>>(), expected);
        }
        QCOMPARE(counts.count(), 2000);
        QCOMPARE(changes.count(), 2000);
    }

    void pushedObjectsKeepTheirWrappers()
    {
        Lists lists;
        lists.addPart("a");
        const QPointer<Part> first = lists.parts().first();
        lists.addPart("b");
        lists.addPart("c");
        collect();
        QCOMPARE(lists.parts().first(), first.data());
        QCOMPARE(lists.parts().last()->name(), "c");
    }

    void aWrongItemFailsTheListUntilItHasGone()
    {
        Lists lists;
        lists.addNumber(1);
        lists.addNumber(0.5);
        const QString error = "RangeError: Lists.numbers at [1] expects Int, got 0.5";
        QCOMPARE(takeErrors(), error);
        QCOMPARE(thrownBy([&] { lists.numbers(); }), error);
        lists.popNumber();
        lists.addNumber(2);
        QCOMPARE(lists.numbers(), (QList{1, 2}));
    }
};

QTEST_GUILESS_MAIN(Sweeps)
#include "sweeps.moc"
