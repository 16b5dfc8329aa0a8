#include "qml_case.h"
#include "twin.h"

#include <QtCore/QDir>

/// Whatever QML does to a property written by hand, it must be able to do to a wrapper's.
class Twins : public QmlCase
{
    Q_OBJECT

public:
    Twins() : QmlCase(imports()) { qmlRegisterType<Twin>("ByHand", 1, 0, "Twin"); }

private:
    static QByteArray imports()
    {
        const QByteArray folder = QUrl::fromLocalFile(QDir::currentPath()).toEncoded();
        return "import QtQuick; import Tests.Twins; import ByHand\n"
               "import '" +
               folder +
               "/operations.mjs' as Operations\n"
               "import '" +
               folder + "/values.mjs' as Values";
    }

private Q_SLOTS:
    void agree_data()
    {
        QTest::addColumn<QByteArray>("name");
        const QMetaObject &type = twins::Subject::staticMetaObject;
        QCOMPARE(type.propertyCount(), Twin::staticMetaObject.propertyCount());
        for (int i = type.propertyOffset(); i < type.propertyCount(); ++i)
            QTest::newRow(type.property(i).name()) << QByteArray(type.property(i).name());
    }

    void agree()
    {
        QFETCH(QByteArray, name);
        constexpr int turns = 10;
        const int seeds = std::max(3, qEnvironmentVariableIntValue("QTNODE_SEEDS"));
        for (int seed = 1; seed <= seeds; ++seed) {
            const std::unique_ptr<QObject> root(make(QByteArray(R"(QtObject {
                property Subject subject: Subject {}
                property Twin twin: Twin {}
                property string bound: Values.show(subject.NAME)
                property var step
                function start(seed) {
                    step = Operations.start(subject, twin, 'NAME', seed, Exports.makePart);
                }
                function run() {
                    for (let i = 0; i < 8; ++i)
                        step(() => bound);
                }
            })")
                                                         .replace("NAME", name)));
            QString outcome = eval(root.get(), QString("start(%1)").arg(seed));
            for (int turn = 0; turn < turns && outcome == "undefined"; ++turn) {
                outcome = eval(root.get(), "run()");
                if (turn % 5 == 4)
                    collect();
                else
                    QCoreApplication::processEvents();
            }
            QVERIFY2(outcome == "undefined",
                     qPrintable(QString("seed %1: %2").arg(seed).arg(outcome)));
        }
    }
};

QTEST_MAIN(Twins)
#include "twins.moc"
