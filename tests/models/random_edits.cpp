#include "models.h"
#include "recorder.h"

#include <QtCore/QRandomGenerator>
#include <QtCore/QSortFilterProxyModel>
#include <QtTest/QAbstractItemModelTester>
#include <QtTest/QTest>

namespace {

QString print(const QAbstractItemModel *model, const QModelIndex &parent = {})
{
    QString text;
    for (int row = 0; row < model->rowCount(parent); ++row) {
        const QModelIndex index = model->index(row, 0, parent);
        text += QString("%1:%2(%3)")
                    .arg(index.data().toString(), index.data(roleOf(model, "weight")).toString(),
                         print(model, index));
    }
    return text;
}

/// The keys that a sorted view of the keys with a 1 in them should show.
QString filteredKeys(const QAbstractItemModel *model)
{
    QStringList keys = column(model, "key").split(' ').filter("1");
    std::sort(keys.begin(), keys.end(),
              [](const auto &a, const auto &b) { return a.toInt() < b.toInt(); });
    return keys.join(' ');
}

void editFromQt(qtnode::ItemModel *model, QRandomGenerator &random)
{
    const int rows = model->rowCount();
    const int row = random.bounded(rows + 1);
    const int count = 1 + random.bounded(3);
    switch (random.bounded(4)) {
    case 0:
        model->insertRows(row, count);
        break;
    case 1:
        model->removeRows(row, count);
        break;
    case 2:
        model->moveRows({}, row, count, {}, random.bounded(rows + 1));
        break;
    default:
        model->setData(model->index(row, 0), random.bounded(50), roleOf(model, "weight"));
    }
}

} // namespace

/// Edits from both sides, also from slots in the middle of a replay. `shown` puts the model in a
/// live view, and returns the keys that it shows.
void editAtRandom(int seed, bool nested, const std::function<QString(qtnode::ItemModel *)> &shown)
{
    models::RandomEdits edits(seed, nested);
    qtnode::ItemModel *model = edits.model();
    QSortFilterProxyModel proxy;
    proxy.setSourceModel(model);
    proxy.setFilterFixedString("1");
    proxy.sort(0);
    const QAbstractItemModelTester modelTester(model);
    const QAbstractItemModelTester proxyTester(&proxy);

    QRandomGenerator random(seed);
    const auto sometimes = [&] {
        if (random.bounded(8) == 0)
            random.bounded(2) ? editFromQt(model, random) : edits.edit(1);
    };
    QObject::connect(&edits, &models::RandomEdits::between, &proxy, sometimes);
    QObject::connect(model, &QAbstractItemModel::rowsInserted, &proxy, sometimes);
    QObject::connect(model, &QAbstractItemModel::rowsAboutToBeRemoved, &proxy, sometimes);

    for (int step = 0; step < 60 && !QTest::currentTestFailed(); ++step) {
        const QPersistentModelIndex watched(model->index(model->rowCount() / 2, 0));
        const QVariant key = watched.data();
        if (random.bounded(3) == 0)
            editFromQt(model, random);
        else
            edits.edit(1 + random.bounded(6));
        QCOMPARE(print(model), edits.expected());
        QCOMPARE(column(&proxy, "key"), filteredKeys(model));
        QCOMPARE(shown(model), column(model, "key"));
        QCOMPARE(watched.isValid(),
                 key.isValid() && column(model, "key").split(' ').contains(key.toString()));
        QVERIFY(!watched.isValid() || watched.data() == key);
    }
}
