// Runs one package's example from C++ and from QML. Each must give what the example gives in plain
// JavaScript, which is the folder's plain.mjs.

#include "test_case.h"
#include "use.h"

#include <QtCore/QTemporaryDir>

class Readme : public TestCase
{
    Q_OBJECT

private:
    /// A new folder, unless the example talks to a server.
    QString makePlace()
    {
        if (m_example.get<QVariant>("serve").isValid())
            return awaited(m_example.call<QFuture<QString>>("serve"));
        return m_folders.emplace_back().path();
    }

    /// Returns what plain JavaScript gives.
    QString start()
    {
        m_example = awaited(node().importAsync("./plain.mjs"));
        const QString expected = awaited(m_example.call<QFuture<QString>>("use", makePlace()));
        qInfo().noquote() << expected;
        return expected;
    }

    /// A package keeps what it is given for as long as it likes.
    void finish()
    {
        m_example = {};
        collect();
        keepHandles();
    }

    qtnode::Object m_example;
    std::list<QTemporaryDir> m_folders;

private Q_SLOTS:
    void fromCpp()
    {
        const QString expected = start();
        QVERIFY(!expected.isEmpty());
        QString got;
        QCOMPARE(thrownBy([&] { got = use(makePlace()); }), thrownBy([] {}));
        QCOMPARE(got, expected);
        finish();
    }

    void fromQml()
    {
        const QString expected = start();
        QObject *root = load("Main.qml");
        QVERIFY(QMetaObject::invokeMethod(root, "use", Q_ARG(QVariant, makePlace())));
        QTRY_COMPARE_WITH_TIMEOUT(root->property("result").toString(), expected, 20000);
        engine.reset();
        finish();
    }
};

QTEST_GUILESS_MAIN(Readme)
#include "readme.moc"
