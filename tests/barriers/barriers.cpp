// Barriers and probes change nothing that a script can see. Plain Node is the control.
#include "barriers.h"
#include "plain_node.h"
#include "test_case.h"

using namespace barriers;

class Barriers : public TestCase
{
    Q_OBJECT

private Q_SLOTS:
    void codeMeansWhatItDid()
    {
        const QStringList expected = QString(runInPlainNode({"control.cjs", "syntax"})).split('\n');
        QCOMPARE(expected.size(), 15);
        Syntax syntax;
        const QSignalSpy changes(&syntax, &Syntax::outcomeChanged);
        QCOMPARE(syntax.run().split('\n'), expected);
        QCOMPARE(syntax.outcome().split('\n'), expected);
        QCOMPARE(syntax.runElsewhere().split('\n'), expected);
        QCOMPARE(changes.count(), 0);
    }

    void objectsAreWhatTheyWere()
    {
        Todos todos;
        QCOMPARE(todos.rows()->rowCount(), 0);
        const QString description = describeTodos(&todos);
        QCOMPARE(description, runInPlainNode({"control.cjs", "todos"}));
        QVERIFY(description.startsWith("true,true,true 0 note\ntrue,true Todos {"));
        QVERIFY(description.endsWith("\n1 2 false 1"));
        QVERIFY(thrownBy([&] { todos.setCount(4); }).startsWith("TypeError"));
        QCOMPARE(todos.count(), 1);
    }
};

QTEST_GUILESS_MAIN(Barriers)
#include "barriers.moc"
