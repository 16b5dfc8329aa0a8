#include "models.h"
#include "recorder.h"
#include "test_case.h"

#include <QtCore/QSortFilterProxyModel>
#include <QtTest/QAbstractItemModelTester>
#include <QtWidgets/QTableView>
#include <QtWidgets/QTreeView>

using models::Data;
using qtnode::ItemModel;

void editAtRandom(int seed, bool nested, const std::function<QString(ItemModel *)> &shown);

class Models : public TestCase
{
    Q_OBJECT

private Q_SLOTS:
    void rolesAreTheFields()
    {
        const Data data;
        const auto rolesOf = [](const ItemModel *model) {
            QByteArrayList names = model->roleNames().values();
            std::sort(names.begin(), names.end());
            return names.join(' ');
        };
        QCOMPARE(rolesOf(data.words()), "value");
        QCOMPARE(rolesOf(data.people()), "age id name tags");
        QCOMPARE(rolesOf(data.tasks()), "done label object title");
        QCOMPARE(rolesOf(data.remote()), "display edit loading root text");
        QCOMPARE(column(data.people(), "age"), "30 20 40");
        QCOMPARE(data.people()->index(1, 0).data(), "Bob");
        QCOMPARE(models::lengthOf(data.people()), 3);
        QVERIFY(thrownBy([&] { models::lengthOf(data.words()); }).contains("a model of Person"));
    }

    void signalsAreExactAndFew_data()
    {
        QTest::addColumn<QString>("signals");
        const auto row = [](const char *script, const char *notes) {
            QTest::newRow(script) << notes;
        };
        row("for (let i = 0; i < 1e5; i++) people.push(person('x'))", "insert 3-100002");
        row("for (let i = 0; i < 9; i++) people.insert(1, person('x'))", "insert 1-9");
        row("people.pop(); people.pop()", "remove 1-2");
        row("people.remove(0); people.remove(0)", "remove 0-1");
        row("people.push(person('x')); people.pop()", "");
        row("people.push(person('x')); people.at(-1).age++", "insert 3-3");
        row("people.push(person('x')); told.emit(); people.push(person('y'))",
            "insert 3-3, told, insert 4-4");
        row("people.splice(1, 1, person('x'), person('y'))", "remove 1-1, insert 1-2");
        row("people.at(1).age++", "change 1-1 age");
        row("people.at(1).age++; people.at(1).age--", "");
        row("people.at(2).tags = []; people.insert(0, person('x'))", "insert 0-0, change 3-3 tags");
        row("for (const p of people) p.age++", "change 0-2 age");
        row("people.update(0, { name: 'A', age: 30 })", "change 0-0 name");
        row("people.set(0, person('Ann', 1))", "change 0-0 age");
        row("people.move(0, 2)", "move 0-0");
        row("people.sort((a, b) => a.name < b.name ? -1 : 1)", "");
        row("people.sort((a, b) => a.age - b.age)", "move 1-1");
        row("people.assign([person('Cy', 40), person('Ann', 31), person('Di')], (p) => p.name)",
            "remove 1-1, move 1-1, insert 2-2, change 1-1 age");
        row("people.assign([...people].map((p) => ({ ...p })), (p) => p.name)", "");
        row("people.clear()", "remove 0-2");
        row("people.push(person('x')); people.reset([person('y')])", "reset");
    }

    void signalsAreExactAndFew()
    {
        Data data;
        Recorder recorder(data.people());
        connect(&data, &Data::told, [&] { recorder.note("told"); });
        const QSignalSpy observed(&data, &Data::totalAgeChanged);
        data.run(QTest::currentDataTag());
        QTEST(recorder.take(), "signals");
        QCOMPARE(column(data.people(), "name"),
                 data.run("return [...people].map((p) => p.name).join(' ')").remove('"'));
    }

    void refusesBeforeAnythingChanges_data()
    {
        QTest::addColumn<QString>("error");
        const auto row = [](const char *script, const char *error) {
            QTest::newRow(script) << error;
        };
        row("people.remove(3)",
            "RangeError: ListModel.remove: the index expects an integer from 0 to 2, got 3");
        row("people.remove(1, 3)",
            "RangeError: ListModel.remove: the count expects an integer from 0 to 2, got 3");
        row("people.move(0, 0.5)",
            "RangeError: ListModel.move: to expects an integer from 0 to 2, got 0.5");
        row("people.at('0')", "TypeError: ListModel.at: the index expects a number, got string");
        row("people.push(person('ok'), person(5))",
            "TypeError: ListModel.push: a row at .name expects string, got 5");
        row("people.update(0, { name: 'ok', age: 0.5 })",
            "RangeError: ListModel.update: age expects Int, got 0.5");
        row("people.assign([person('a'), person('a')], (p) => p.name)",
            "RangeError: ListModel.assign: rows 0 and 1 have the same key, a");
        row("people.sort(() => { throw new Error('x') })", "Error: x");
        row("tasks.push({})", "TypeError: ListModel.push: a row expects Task, got an object");
    }

    void refusesBeforeAnythingChanges()
    {
        Data data;
        Recorder recorder(data.people());
        const QString before = data.run("return people");
        QTEST(thrownBy([&] { data.run(QTest::currentDataTag()); }), "error");
        QCOMPARE(data.run("return people"), before);
        QCOMPARE(recorder.take(), "");
    }

    void reportsAFieldThatGoesWrongInPlace()
    {
        Data data;
        data.people();
        data.run("people.at(0).age = 'old'; people.at(0).tags = [1]; people.at(1).age = 21");
        QTRY_COMPARE(errors.size(), 2);
        QCOMPARE(takeErrors(),
                 "TypeError: ListModel: the role 'age' expects Int, got 'old'\n"
                 "TypeError: ListModel: the role 'tags' at [0] expects string, got 1");
        QCOMPARE(column(data.people(), "age"), " 21 40");
    }

    void seesARowThatIsReachedAnotherWay()
    {
        Data data;
        data.run("globalThis.early = people.at(0)");
        Recorder recorder(data.people());
        data.run("const row = person('x'); people.push(row); globalThis.row = row");
        data.run("self.favourite = row; self.favourite.age = 7; early.name = 'A'");
        QCOMPARE(recorder.take(), "insert 3-3, change 0-0 name, change 3-3 age");
    }

    void gettersThatReadAModelNotify()
    {
        Data data;
        const QSignalSpy totals(&data, &Data::totalAgeChanged);
        const QSignalSpy counts(data.people(), &ItemModel::countChanged);
        data.run("people.at(0).age++");
        data.people()->removeRow(1);
        data.run("people.move(0, 1)");
        QCOMPARE(data.totalAge(), 71);
        QCOMPARE(totals.count(), 2);
        QCOMPARE(counts.count(), 1);
    }

    void aFieldMayGetAnotherModel()
    {
        Data data;
        const QPointer<ItemModel> first(data.words());
        const QSignalSpy changes(&data, &Data::wordsChanged);
        data.run("self.words = new ListModel(['z'])");
        QCOMPARE(changes.count(), 1);
        QVERIFY(!first);
        QCOMPARE(column(data.words(), "value"), "z");
    }

    void editsFromQtReachTypeScript()
    {
        Data data;
        ItemModel *people = data.people();
        const QAbstractItemModelTester tester(people);
        const int age = roleOf(people, "age");
        QVERIFY(people->setData(people->index(0, 0), 31, age));
        QVERIFY(people->setData(people->index(1, 0), "Bo"));
        QVERIFY(people->insertRows(3, 1));
        QVERIFY(people->moveRows({}, 0, 2, {}, 4));
        QVERIFY(people->removeRows(1, 1));
        QCOMPARE(data.run("return people"),
                 R"([{"name":"Cy","age":40},{"name":"Ann","age":31},{"name":"Bo","age":20}])");
        QCOMPARE(data.run("return edits.map((e) => e.kind).join()"),
                 R"("set,set,insert,move,remove")");

        QVERIFY(!people->removeRows(0, 1));
        QVERIFY(!people->removeRows(2, 2));
        QCOMPARE(takeErrors(), "");
        QVERIFY(!people->setData(people->index(0, 0), -1, age));
        QVERIFY(!people->setData(people->index(0, 0), "x", age));
        QVERIFY(!data.words()->insertRows(0, 1));
        QCOMPARE(takeErrors(), "RangeError: no negative ages\n"
                               "TypeError: ListModel: the role 'age' expects Int, got 'x'\n"
                               "TypeError: ListModel: insertRows needs the option create");
        QCOMPARE(column(people, "age"), "40 31 20");
    }

    void rowsMayBeWrappedClasses()
    {
        Data data;
        ItemModel *tasks = data.tasks();
        Recorder recorder(tasks);
        const QPointer task(tasks->get(1).value<models::Task *>());
        collect();
        task->setDone(true);
        QCOMPARE(recorder.take(), "change 1-1 done label");
        QCOMPARE(column(tasks, "label"), "write test (done)");
        data.run("tasks.pop()");
        QVERIFY(!task);
    }

    void aLargeSortKeepsPersistentIndexes()
    {
        Data data;
        ItemModel *people = data.people();
        data.run("for (let i = 0; i < 1e5; i++) people.push(person('p' + i, (i * 7919) % 100003))");
        const QPersistentModelIndex bob(people->index(1, 0));
        Recorder recorder(people);
        data.run("people.sort((a, b) => a.age - b.age)");
        QCOMPARE(recorder.take(), "layout");
        data.run(
            "people.assign([...people].filter((p) => p.age % 2 === 0).reverse(), (p) => p.name)");
        QVERIFY(!recorder.take().contains("reset"));
        QCOMPARE(bob.data(), "Bob");
        QVERIFY(bob.row() > 49000);
    }

    void aSlotMayEditDuringAReplay()
    {
        Data data;
        ItemModel *words = data.words();
        const QAbstractItemModelTester tester(words);
        // By then TypeScript has moved on, and row 1 of the mirror is its row 2.
        connect(
            words, &ItemModel::rowsInserted, this, [&] { words->removeRow(1); },
            Qt::SingleShotConnection);
        data.run("words.push('d'); words.move(3, 0)");
        QCOMPARE(column(words, "value"), "d a c");
        QCOMPARE(data.run("return words"), R"(["d","a","c"])");
    }

    void aSlotMayRunAnEventLoopInsideAChange()
    {
        Data data;
        ItemModel *words = data.words();
        const QAbstractItemModelTester tester(words);
        connect(words, &ItemModel::rowsAboutToBeRemoved, this, [] { QTest::qWait(10); });
        data.run("words.remove(0); words.push('d'); setTimeout(() => words.push('e'))");
        QTRY_COMPARE(column(words, "value"), "b c d e");
    }

    void aTableInAWidgetView()
    {
        Data data;
        ItemModel *table = data.table();
        const QAbstractItemModelTester tester(table);
        QTableView view;
        view.setModel(table);
        view.show();
        QCOMPARE(table->headerData(0, Qt::Horizontal), "Name");
        QCOMPARE(table->index(1, 1).data(), "20 years");
        QCOMPARE(table->index(1, 1).data(Qt::EditRole), 20);
        QVERIFY(!table->flags(table->index(0, 1)).testFlag(Qt::ItemIsEditable));

        view.selectRow(0);
        view.sortByColumn(0, Qt::DescendingOrder);
        QCOMPARE(column(table, "name"), "Cy bob Ann");
        QCOMPARE(view.selectionModel()->selectedRows().value(0).row(), 2);

        Recorder recorder(table);
        view.edit(table->index(2, 0));
        QTest::keyClicks(view.indexWidget(table->index(2, 0)), "Al\r");
        QTRY_COMPARE(data.run("return table.at(2).name"), "\"Al\"");
        QCOMPARE(recorder.take(), "change 2-2 display edit name");
    }

    void aTreeLoadsLazily()
    {
        Data data;
        ItemModel *tree = data.tree();
        QTreeView view;
        view.setModel(tree);
        view.show();
        Recorder recorder(tree);
        const QModelIndex later = tree->index(1, 0);
        QVERIFY(tree->hasChildren(later) && !tree->hasChildren(tree->index(3, 0)));
        QCOMPARE(tree->rowCount(later), 0);

        tree->fetchMore(later);
        QCOMPARE(later.data(roleOf(tree, "loading")), true);
        QVERIFY(!tree->canFetchMore(later));
        QTRY_COMPARE(column(tree, "value", later), "later/b later/a");
        QCOMPARE(recorder.take(), "change 1-1 loading, insert 0-1 in later, change 1-1 loading");

        tree->sort(0);
        view.expand(tree->index(3, 0));
        view.expand(tree->index(0, 0));
        QTRY_COMPARE(column(tree, "value", tree->index(3, 0)), "now/a now/b");
        QTRY_COMPARE(errors.size(), 1);
        QCOMPARE(takeErrors(), "Error: cannot list");
        QVERIFY(!tree->hasChildren(tree->index(0, 0)));
        const QAbstractItemModelTester tester(tree);
        data.run("tree.childrenAt(1).childrenAt(0).push('deep'); tree.remove(0)");
        QCOMPARE(tree->index(0, 0, tree->index(0, 0, tree->index(0, 0))).data(), "deep");
    }

    void aVirtualModelKeepsABoundedCache()
    {
        Data data;
        ItemModel *squares = data.squares();
        const auto textAt = [&](int row) {
            return squares->index(row, 0).data(roleOf(squares, "text"));
        };
        QCOMPARE(squares->rowCount(), 10'000'000);
        QCOMPARE(textAt(9'999'999), "99999980000001");
        for (int round = 0; round < 2; ++round) {
            for (int row = 0; row < 400; ++row)
                QCOMPARE(textAt(row), QString::number(row * row));
        }
        QCOMPARE(data.requests(), 5);
        textAt(9'999'999);
        QCOMPARE(data.requests(), 6);

        Recorder recorder(squares);
        data.run("self.suffix = '!'; squares.invalidate(300, 350); squares.invalidate(350, 360);"
                 "squares.count = 250; squares.count++; squares.count++");
        QCOMPARE(recorder.take(), "change 300-359, remove 250-9999999, insert 250-251");
        QCOMPARE(textAt(251), "63001!");
        const QAbstractItemModelTester tester(squares);
    }

    void aVirtualRowSaysThatItIsLoading()
    {
        Data data;
        ItemModel *remote = data.remote();
        const QAbstractItemModelTester tester(remote);
        QTRY_COMPARE(remote->index(0, 1).data(), "0");
        Recorder recorder(remote);
        const QModelIndex row = remote->index(250, 1);
        const int loading = roleOf(remote, "loading");
        QCOMPARE(row.data(loading), true);
        QVERIFY(!row.data().isValid());
        // The answer that is on its way is out of date.
        data.run("self.suffix = '!'; remote.invalidate(250, 251)");
        QTRY_COMPARE(row.data(loading), false);
        QCOMPARE(row.data(), "62500!");
        QCOMPARE(recorder.take(), "change 200-299, change 250-250, change 200-299");

        QTRY_COMPARE(remote->index(500, 0).data(loading), false);
        QCOMPARE(takeErrors(), "RangeError: VirtualModel: rows(500, 600) gave 0 rows");
    }

    void inQml_data()
    {
        QTest::addColumn<QString>("result");
        QTest::newRow("keepsItsPlace") << "2,true,Di Cy Ann";
        QTest::newRow("edits") << "false,4,31,Di Ann Bo Cy";
        QTest::newRow("editsWrongly")
            << "RangeError: remove: the row expects an integer from 0 to 2, got 7\n"
               "TypeError: ListModel: a row expects Person, got 5\n"
               "RangeError: no negative ages\n"
               "TypeError: ListModel: the role 'id' is read-only\n"
               "TypeError: Qt cannot edit a VirtualModel";
        QTest::newRow("usesObjects") << "test (done),true";
        QTest::newRow("showsATable") << "3,2,20 years|30 years|40 years|Ann|Cy|bob";
    }

    void inQml() { QTEST(run(load("Main.qml"), QTest::currentDataTag()), "result"); }

    void aQmlTreeViewLoadsChildren()
    {
        QObject *root = load("Main.qml");
        run(root, "expandsATree");
        QTRY_COMPARE(run(root, "treeRows"), "6");
    }

    void aViewKeepsItsModel()
    {
        QObject *root = load("Main.qml");
        run(root, "keepsAReturnedModel");
        collect();
        QCOMPARE(run(root, "shown"), "made");
    }

    void randomEdits_data()
    {
        QTest::addColumn<int>("seed");
        for (int seed = 1; seed <= 8; ++seed)
            QTest::addRow("seed %d", seed) << seed;
    }

    void randomEdits()
    {
        QFETCH(int, seed);
        QObject *root = load("Main.qml");
        editAtRandom(seed, seed % 2 == 0, [&](ItemModel *model) {
            root->setProperty("listModel", QVariant::fromValue(model));
            return run(root, "shown");
        });
    }
};

QTEST_MAIN(Models)
#include "models.moc"
