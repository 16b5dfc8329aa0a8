#include "compiled.h"
#include "test_case.h"

#include <QtQml/QQmlComponent>

/// qt_add_qml_module turns bindings into C++, which converts values by rules of its own.
class Compiled : public TestCase
{
    Q_OBJECT

private:
    QString tell(QObject *page)
    {
        collect();
        QVariant text;
        QMetaObject::invokeMethod(page, "tell", Q_RETURN_ARG(QVariant, text));
        return text.toString();
    }

private Q_SLOTS:
    void pageFollowsItsObjects_data()
    {
        QTest::addColumn<QUrl>("page");
        QTest::newRow("interpreted") << QUrl::fromLocalFile("Page.qml");
        QTest::newRow("compiled") << QUrl("qrc:/CompiledPage/Page.qml");
    }

    void pageFollowsItsObjects()
    {
        QFETCH(QUrl, page);
        engine = std::make_unique<QQmlEngine>();
        QQmlComponent component(engine.get(), page);
        const std::unique_ptr<QObject> root(component.create());
        QVERIFY2(root, qPrintable(component.errorString()));
        QCOMPARE(tell(root.get()),
                 "p,q b,a 2 b,a x,y 4,5 1 false x card 5 shared | 1 3,1 b,a card");

        QVERIFY(QMetaObject::invokeMethod(root.get(), "edit"));
        QVERIFY(QMetaObject::invokeMethod(root.get(), "grow"));
        compiled::shared()->setName("new");
        QCOMPARE(tell(root.get()),
                 "p,q b,a,z 2 b,a,z x,y 4,5 2 true x edited 11 new | 0 9,1 b,a,z edited");
    }
};

QTEST_MAIN(Compiled)
#include "compiled.moc"
