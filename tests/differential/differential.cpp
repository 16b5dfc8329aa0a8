// Runs random programs in plain Node and wrapped. After each step, the results must be equal, and
// what a binding on each property would show must be what plain Node has.
#include "differential.h"
#include "plain_node.h"
#include "test_case.h"

#include <QtCore/QJsonArray>
#include <QtCore/QJsonDocument>
#include <QtCore/QJsonObject>

using namespace differential;

/// Reads each property when it notifies, and at no other time.
class Bindings : public QObject
{
    Q_OBJECT

public:
    explicit Bindings(QObject &source) : m_source(source)
    {
        const QMetaObject *type = source.metaObject();
        const QMetaMethod slot = metaObject()->method(metaObject()->indexOfSlot("update()"));
        for (int i = QObject::staticMetaObject.propertyCount(); i < type->propertyCount(); ++i) {
            const QMetaProperty property = type->property(i);
            connect(&source, property.notifySignal(), this, slot);
            m_names[property.notifySignal().name()] = property.name();
            m_values[property.name()] = property.read(&source);
        }
    }

    QVariant value(const QString &name) const
    {
        const QVariant value = m_values.value(name.toUtf8());
        const auto *model = qobject_cast<QAbstractItemModel *>(value.value<QObject *>());
        return model ? rowsOf(*model) : value;
    }

private Q_SLOTS:
    void update()
    {
        const QByteArray name = m_names[sender()->metaObject()->method(senderSignalIndex()).name()];
        m_values[name] = m_source.property(name);
    }

private:
    static QVariant rowsOf(const QAbstractItemModel &model)
    {
        QVariantList rows;
        const auto roles = model.roleNames();
        for (int i = 0; i < model.rowCount(); ++i) {
            QVariantMap row;
            for (auto role = roles.begin(); role != roles.end(); ++role)
                row[role.value()] = model.index(i, 0).data(role.key());
            rows << row;
        }
        return rows;
    }

    QObject &m_source;
    QHash<QByteArray, QByteArray> m_names;
    QHash<QByteArray, QVariant> m_values;
};

class Differential : public TestCase
{
    Q_OBJECT

    static QString await(const QFuture<QString> &future)
    {
        while (!future.isFinished())
            QCoreApplication::processEvents(QEventLoop::WaitForMoreEvents);
        return future.result();
    }

private Q_SLOTS:
    void behavesAsInPlainNode_data()
    {
        QTest::addColumn<int>("seed");
        QTest::addColumn<bool>("isMixed");
        const int seeds = qEnvironmentVariableIntValue("QTNODE_SEEDS");
        for (int seed = 1; seed <= (seeds > 0 ? seeds : 3); ++seed) {
            QTest::addRow("compiled %d", seed) << seed << false;
            QTest::addRow("mixed %d", seed) << seed + 1000 << true;
        }
    }

    void behavesAsInPlainNode()
    {
        QFETCH(int, seed);
        QFETCH(bool, isMixed);
        const QJsonArray steps =
            QJsonDocument::fromJson(runInPlainNode({"control.cjs", QString::number(seed)})).array();
        QCOMPARE(steps.size(), 1500);
        World world;
        const Bindings bindings(world);
        for (const auto &entry : steps) {
            const QJsonObject step = entry.toObject();
            const int kind = step["kind"].toInt();
            const int n = step["n"].toInt();
            const int way = isMixed ? step["way"].toInt() : 0;
            const QString label = QString("step %1 with %2, way %3: ").arg(kind).arg(n).arg(way);
            const QString result = way == 0   ? world.step(kind, n)
                                   : way == 1 ? world.stepUncompiled(kind, n)
                                              : await(world.stepLater(kind, n, way == 2));
            QCOMPARE(label + result, label + step["result"].toString());
            const QJsonObject state = step["state"].toObject();
            for (auto expected = state.begin(); expected != state.end(); ++expected) {
                const QString what = label + expected.key() + ' ';
                QCOMPARE(what + canonical(bindings.value(expected.key())),
                         what + expected->toString());
            }
            // It hands the values to Node, which would have them compared.
            if (isMixed)
                QCOMPARE(world.describe(), step["description"].toString());
        }
    }
};

QTEST_GUILESS_MAIN(Differential)
#include "differential.moc"
