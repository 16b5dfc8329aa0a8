#include "holders.h"
#include "../endurance/usage.h"
#include "qml_case.h"

#include <QtCore/QSemaphore>
#include <QtCore/QThread>
#include <QtCore/QTimer>
#include <QtQml/QQmlContext>

using holders::Part;
using holders::Shelf;

/// Each way in which Qt can hold a handed-out wrapper, or listen to one.
class Holders : public QmlCase
{
    Q_OBJECT

public:
    Holders() : QmlCase("import QtQuick; import QtQuick.Controls; import Tests.Holders") {}

private:
    /// A claim ends with one collection, and what it held with the next.
    void collectAll()
    {
        collect();
        collect();
    }

private Q_SLOTS:
    void bindingsFollowWhatTypeScriptKeeps()
    {
        QObject *root = make(R"(Item {
            id: root
            property string all: [Exports.shared.weight, Shelf.main.find('a').weight,
                                  Shelf.main.title, Exports.words.count, heard].join()
            property int heard
            Connections { target: Exports.shared; function onWeightChanged() { root.heard++ } }
        })");
        // More than an object keeps of its results.
        eval(root, "for (let i = 0; i < 1100; ++i) Exports.make('garbage')");
        collectAll();
        holders::touchAll();
        QCOMPARE(root->property("all"), "1,1,shelf!,2,1");
    }

    void aConnectionLastsAsLongAsItsTypeScriptObject()
    {
        int heard = 0;
        const QPointer<Part> part = [&] {
            const QSharedPointer<Part> kept = holders::keep();
            connect(kept.data(), &Part::weightChanged, this, [&] { ++heard; });
            connect(kept->add("child").data(), &Part::weightChanged, this, [&] { heard += 10; });
            return kept.data();
        }();
        QObject receiver;
        connect(holders::words().data(), &QAbstractItemModel::rowsInserted, &receiver,
                [&] { heard += 100; });
        collectAll();
        holders::touchAll();
        QCOMPARE(heard, 111);

        // What is read from it holds, whatever becomes of the wrapper.
        const auto listener = *part->listener();
        holders::forget();
        collectAll();
        listener();
        QCOMPARE(heard, 112);
    }

    void aListenedWrapperGoesWithItsObject()
    {
        int heard = 0;
        QSharedPointer<Part> part = holders::keep();
        connect(part.data(), &Part::weightChanged, this, [&] { ++heard; });

        connect(part->add("child").data(), &Part::weightChanged, this, [] {});
        const QPointer<Part> wrapper = part.data();

        part.reset();
        collectAll();
        QCOMPARE(wrapper->parts().first()->name(), "child");
        wrapper->add("second");
        wrapper->setWeight(5);
        QCOMPARE(heard, 1);
        holders::forget();
        collectAll();
        QVERIFY(!wrapper);
    }

    void aWrapperGoesWithItsLastListener()
    {
        auto receiver = std::make_unique<QObject>();
        QPointer<Part> part;
        {
            const QSharedPointer<Part> shared = holders::shared();
            connect(shared.data(), &Part::weightChanged, receiver.get(), [] {});
            part = shared.data();
        }
        collectAll();
        QVERIFY(part);
        receiver.reset();
        QTRY_VERIFY(!part);
    }

    void aListenedWrapperGoesWithTheRuntime()
    {
        QPointer<Part> part;
        {
            const QSharedPointer<Part> shared = holders::shared();
            connect(shared.data(), &Part::weightChanged, this, [] {});
            part = shared.data();
        }
        startRuntime();
        QVERIFY(!part);
    }

    void holdersThatTheCollectorCannotSee_data()
    {
        QTest::addColumn<QByteArray>("holder");
        QTest::addColumn<QString>("fill");
        QTest::addColumn<QString>("read");
        QTest::addColumn<bool>("outlivesAsker");
        const auto row = [](const char *name, const char *holder, const char *fill,
                            const char *read) {
            QTest::addRow("%s", name) << QByteArray(holder) << fill << read << false;
            QTest::addRow("%s, filled by a page", name)
                << QByteArray(holder) << fill << read << true;
        };
        const char *combo = "ComboBox { id: holder; textRole: 'name' }";
        const char *pick = "holder.currentIndex = 1; holder.currentText";
        row("ComboBox", combo, "holder.model = Exports.shared.several()", pick);
        row("getter", combo, "holder.model = Shelf.main.fresh; Shelf.main.fresh", pick);
        row("promise", combo, "Exports.shared.later().then(parts => holder.model = parts)", pick);
        row("ListView",
            "ListView { id: holder; height: 1; cacheBuffer: 0; currentIndex: -1\n"
            "  delegate: Text { required property var modelData; height: 99; text: modelData.name "
            "} }",
            "holder.model = Exports.shared.several()",
            "holder.positionViewAtEnd(); holder.itemAtIndex(1).text");
        row("list", "QtObject { id: holder; property list<Part> parts }",
            "holder.parts = Exports.shared.several()", "holder.parts[1].name");
        row("ListModel", "ListModel { id: holder }", "holder.append({ part: Exports.make('q') })",
            "holder.get(0).part.name");
        row("Connections", "Connections { id: holder }", "holder.target = Exports.make('q')",
            "holder.target.name");
        row("signal",
            "ListModel { id: holder } Connections { target: Shelf.main\n"
            "  function onSent(part) { part.name = 'q'; holder.append({ part }) } }",
            "Shelf.main.send()", "holder.get(0).part.name");
    }

    void holdersThatTheCollectorCannotSee()
    {
        QFETCH(QByteArray, holder);
        QFETCH(QString, fill);
        QFETCH(QString, read);
        QFETCH(bool, outlivesAsker);
        QObject *root = make("Item { " + holder +
                             "\n Loader { id: page; sourceComponent: Item { function fill() { " +
                             fill.toUtf8() + " } } } }");
        QCOMPARE(eval(root, "page.item.fill()"), "undefined");
        collect();
        if (outlivesAsker)
            eval(root, "page.active = false");
        collectAll();
        QCOMPARE(eval(root, read), "q");
    }

    void resultsLiveAsLongAsWhatAskedForThem()
    {
        QObject *root = make(R"(Loader {
            signal made(QtObject part)
            sourceComponent: Item { function ask() { parent.made(Exports.make('asked')) } }
        })");
        const QSignalSpy spy(root, SIGNAL(made(QObject *)));
        eval(root, "item.ask()");
        const QPointer<QObject> part = spy.first().first().value<QObject *>();
        collectAll();
        QVERIFY(part);
        root->setProperty("active", false);
        collectAll();
        QVERIFY(!part);
    }

    void anObjectThatLivesForEverDoesNotGatherResults()
    {
        QObject *root =
            make("Item { function ask() { for (let i = 0; i < 1500; ++i) Exports.make('x') } }");
        QList<int> handles;
        for (int round = 0; round < 2; ++round) {
            eval(root, "ask()");
            collectAll();
            handles.append(node().stats().handles);
        }
        QCOMPARE(handles.last(), handles.first());
    }

    void destroyEndsOnlyWhatNothingElseHolds()
    {
        QObject *root = make("Item { property Part mine: Exports.make('mine'); property Part ours: "
                             "Exports.shared }");
        const QSharedPointer<Part> shared = holders::shared();
        eval(root, "mine.destroy(); ours.destroy()");
        collect();
        QCOMPARE(eval(root, "[mine, ours.name]"), ",shared");
        QCOMPARE(shared->name(), "shared");
    }

    void aListOutlivesItsObject()
    {
        QObject *root =
            make("Item { property var list; function take(part) { list = part.parts } }");
        auto part = std::make_unique<Part>();
        part->add("child");
        QMetaObject::invokeMethod(root, "take", Q_ARG(QVariant, QVariant::fromValue(part.get())));
        QCOMPARE(eval(root, "list.length"), "1");
        part.reset();
        if constexpr (QT_VERSION >= QT_VERSION_CHECK(6, 8, 0))
            QTest::ignoreMessage(QtWarningMsg, "<Unknown File>: List didn't append all objects");
        QCOMPARE(eval(root, "list.push(null); [list.length, list[0]]"), "0,");
    }

    void enginesDoNotLoseEachOthersObjects_data()
    {
        QTest::addColumn<bool>("endsFirst");
        QTest::newRow("the first ends") << true;
        QTest::newRow("the second ends") << false;
    }

    void enginesDoNotLoseEachOthersObjects()
    {
        QFETCH(bool, endsFirst);
        const QByteArray text = R"(Item {
            property int weight: Exports.shared.weight
            property var child: Exports.shared.parts[0]
            property list<Part> several: Exports.shared.several()
        })";
        holders::shared()->add("child");
        auto other = std::make_unique<QQmlEngine>();
        QObject *lost = endsFirst ? make(text, other.get()) : nullptr;
        QObject *root = make(text);
        lost = lost ? lost : make(text, other.get());
        holders::shared()->parts().first()->setOwner(nullptr);
        other->collectGarbage();
        collectAll();
        QCOMPARE(eval(lost, "several[1].name"), "q");
        other.reset();
        collectAll();
        holders::touchAll();
        QCOMPARE(
            eval(root, "[weight, child.name, several[1].name, Exports.shared.several()[0].name]"),
            "1,child,q,p");
    }

    void aSignalBringsItsObjectToEachEngine()
    {
        const QByteArray text = R"(Connections {
            property var kept
            target: Shelf.main
            function onSent(part) { kept = [part] }
        })";
        QObject *first = make(text);
        QQmlEngine other;
        QObject *second = make(text, &other);
        Shelf::main()->send();
        eval(first, "kept = null");
        collectAll();
        QCOMPARE(eval(second, "kept[0].name"), "sent");
    }

    void aQueuedSlotGetsALiveObject()
    {
        Shelf shelf;
        QPointer<Part> sent;
        QString name;
        // Qt defers a deletion past an inner loop only while there is an outer one.
        QEventLoop outer;
        connect(&shelf, &Shelf::sent, this, [&](Part *part) { sent = part; });
        connect(
            &shelf, &Shelf::sent, this,
            [&](Part *part) {
                // As a dialog would.
                QEventLoop loop;
                QTimer::singleShot(20, &loop, [&] { node().collectGarbage(), loop.quit(); });
                loop.exec();
                name = sent ? part->name() : "deleted";
                outer.quit();
            },
            Qt::QueuedConnection);
        QTimer::singleShot(0, &outer, [&] { shelf.send(); });
        outer.exec();
        QCOMPARE(name, "sent");
        QTRY_VERIFY_WITH_TIMEOUT(!sent, 20000);
    }

    void soDoesOneOnAnotherThread()
    {
        Shelf shelf;
        QThread thread;
        QObject receiver;
        receiver.moveToThread(&thread);
        QSemaphore heard;
        QPointer<Part> sent;
        connect(&shelf, &Shelf::sent, this, [&](Part *part) { sent = part; });
        connect(&shelf, &Shelf::sent, &receiver, [&](Part *) { heard.release(); });
        shelf.send();
        QCoreApplication::processEvents();
        QCoreApplication::sendPostedEvents(nullptr, QEvent::DeferredDelete);
        thread.start();
        heard.acquire();
        thread.quit();
        thread.wait();
        QVERIFY(sent);
    }

    void aDeletedQtObjectBecomesNull()
    {
        QObject *root = make(R"(Item {
            property alias watcher: watcher
            property string seen: [watcher.item, watcher.anything, watcher.items[0], watcher.hasItem,
                                   rows.itemAt(0)?.item].map(Boolean).join()
            Watcher { id: watcher }
            Repeater { id: rows; model: watcher.rows; Item { required property var item } }
        })");
        auto *watcher = root->property("watcher").value<holders::Watcher *>();
        auto item = std::make_unique<QObject>();
        watcher->setItem(item.get());
        watcher->setAnything(QVariant::fromValue(item.get()));
        watcher->setItems({item.get()});
        watcher->rows()->append(QVariantMap{{"item", QVariant::fromValue(item.get())}});
        const QSignalSpy fields(watcher, &holders::Watcher::itemChanged);
        const QSignalSpy lists(watcher, &holders::Watcher::itemsChanged);
        const QSignalSpy rows(watcher->rows(), &QAbstractItemModel::dataChanged);

        item.reset();
        QCOMPARE(watcher->item(), nullptr);
        QCOMPARE(watcher->items(), QObjectList{nullptr});
        QTRY_COMPARE(root->property("seen"), "false,false,false,false,false");
        QCOMPARE(fields.size(), 1);
        QCOMPARE(lists.size(), 1);
        QCOMPARE(rows.size(), 1);
    }

    void bindingsFollowAnObjectPastItsWrapper()
    {
        QObject *root = make(R"(Item {
            property string seen: [shelf.part?.name, rows.itemAt(0)?.name, rows.count].join()
            Shelf { id: shelf }
            Repeater {
                id: rows
                model: shelf.rows
                Item { required property var object; property string name: object?.name ?? '' }
            }
            Loader { id: page; sourceComponent: Part { name: 'made' } }
        })");
        eval(root, "shelf.part = page.item; shelf.rows.append(page.item); page.active = false");
        collect();
        QCOMPARE(holders::takeDisposed(), "made");
        eval(root, "shelf.part.name = 'renamed'");
        QCOMPARE(root->property("seen"), "renamed,renamed,1");
    }

    void aFieldHoldsWhatQmlHasMade_data()
    {
        QTest::addColumn<QString>("maker");
        QTest::newRow("createObject") << "(name => part.createObject(null, { name }))";
        QTest::newRow("create") << "(name => Part.create(name))";
    }

    void aFieldHoldsWhatQmlHasMade()
    {
        QFETCH(QString, maker);
        QObject *root = make(R"(Item {
            property var child
            Shelf { id: shelf }
            Component { id: part; Part {} }
        })");
        eval(root, QString("shelf.part = %1('field'); shelf.rows.append(%1('row'))").arg(maker));
        collectAll();
        QCOMPARE(holders::takeDisposed(), "");
        eval(root, "shelf.part = null; shelf.rows.remove(0)");
        collectAll();
        QCOMPARE(holders::takeDisposed(), "field,row");

        // Its part points back at it, and holds it only while QML holds that.
        eval(root, maker + "('parent').add('child').parts; 0");
        eval(root, "child = " + maker + "('held').parts; 0");
        eval(root,
             "{ const made = " + maker + "('owner'); made.add('child'); child = made.parts[0] }");
        collectAll();
        QCOMPARE(eval(root, "child.owner.name"), "owner");
        QVERIFY(!holders::takeDisposed().contains("owner"));
    }

    void pagesLeaveNothingBehind()
    {
#ifdef QTNODE_SANITIZED
        constexpr int pages = 400;
#else
        constexpr int pages = 10'000;
#endif
        constexpr int steps = 4;
        QObject *root = make(R"(Loader {
            active: false
            sourceComponent: Item {
                id: page
                property string seen: Exports.shared.name + Shelf.main.find('a').name + Exports.words.count
                property list<Part> parts: Shelf.main.fresh
                property Part owner: Part.create('created').add('child').owner
                Connections { target: Shelf.main; function onSent(part) { rows.append({ part }) } }
                ListModel { id: rows }
                Repeater { id: view; model: Exports.shared.several(); Item { required property var modelData } }
                Shelf { id: shelf }
                Component { id: maker; Part {} }
                Component.onCompleted: {
                    shelf.part = maker.createObject(null);
                    Exports.shared.later().then(parts => page && (page.parts = parts));
                    Shelf.main.send();
                }
            }
        })");
        connect(
            Shelf::main().data(), &Shelf::sent, root, [](Part *part) { part->name(); },
            Qt::QueuedConnection);
        QList<int> handles;
        QList<double> heapsMiB;
        for (int page = 1; page <= pages; ++page) {
            root->setProperty("active", true);
            connect(holders::make("listened").data(), &Part::weightChanged, root, [] {});
            QCoreApplication::processEvents();
            QCoreApplication::processEvents();
            root->setProperty("active", false);
            QCoreApplication::sendPostedEvents(nullptr, QEvent::DeferredDelete);
            if (page % (pages / steps) != 0)
                continue;
            collectAll();
            holders::takeDisposed();
            handles.append(node().stats().handles);
            heapsMiB.append(Usage().nativeHeapMiB + holders::heapBytes() / Usage::mebibyte);
            qInfo("%5d pages: %d handles, %.2f MiB in both heaps", page, handles.last(),
                  heapsMiB.last());
        }
        QCOMPARE(handles, QList<int>(steps, handles.first()));
        QVERIFY(heapsMiB.last() < heapsMiB.first() + 2);
    }
};

QTEST_MAIN(Holders)
#include "holders.moc"
