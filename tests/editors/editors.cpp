#include "editors.h"
#include "../models/recorder.h"
#include "qml_case.h"

#include <QtCore/QMimeData>
#include <QtGui/QStandardItemModel>
#include <QtTest/QAbstractItemModelTester>
#include <QtWidgets/QDataWidgetMapper>
#include <QtWidgets/QLineEdit>
#include <QtWidgets/QSpinBox>
#include <QtWidgets/QTableView>

using editors::Board;

/// Models under the widgets that edit them.
class Editors : public QmlCase
{
    Q_OBJECT

public:
    Editors() : QmlCase("import QtQuick; import Tests.Editors") {}

private:
    /// Drops rows, and then does what a view does if the drop is accepted.
    static bool drag(QAbstractItemModel *model, const QModelIndexList &rows, int before,
                     const QModelIndex &parent = {})
    {
        const QList<QPersistentModelIndex> selection(rows.begin(), rows.end());
        const std::unique_ptr<QMimeData> data(model->mimeData(rows));
        if (!model->dropMimeData(data.get(), Qt::MoveAction, before, 0, parent))
            return false;
        for (const QPersistentModelIndex &index : selection)
            model->setItemData(index, {{Qt::EditRole, {}}});
        for (const QPersistentModelIndex &index : selection) {
            if (index.column() == 0)
                model->removeRow(index.row(), index.parent());
        }
        return true;
    }

private Q_SLOTS:
    void dataChangedNamesOnlyTheColumnsThatChanged()
    {
        Board board;
        QStringList named;
        connect(board.table(), &QAbstractItemModel::dataChanged, this,
                [&](const QModelIndex &first, const QModelIndex &last) {
                    named.append(QString("%1-%2").arg(first.column()).arg(last.column()));
                });
        const auto update = [&](const QVariantMap &patch) {
            board.update(patch);
            return std::exchange(named, {}).join(' ');
        };
        QCOMPARE(update({{"rank", 2}}), "1-1");
        QCOMPARE(update({{"rank", 3}, {"note", "n"}}), "1-2");
        QCOMPARE(update({{"title", "t"}, {"note", "m"}}), "0-0 2-2");
        QCOMPARE(update({{"note", "o"}, {"hidden", 1}}), "2-2");
    }

    void aMapperSubmitsEveryEdit()
    {
        const auto submit = [](QAbstractItemModel *model) {
            QLineEdit title;
            QSpinBox rank;
            QDataWidgetMapper mapper;
            mapper.setModel(model);
            mapper.addMapping(&title, 0);
            mapper.addMapping(&rank, 1);
            mapper.setSubmitPolicy(QDataWidgetMapper::ManualSubmit);
            mapper.setCurrentIndex(1);
            title.setText("new");
            rank.setValue(22);
            mapper.submit();
            return model->index(1, 0).data().toString() + model->index(1, 1).data().toString();
        };
        QStandardItemModel control(2, 2);
        const Board board;
        QCOMPARE(submit(&control), "new22");
        QCOMPARE(submit(board.table()), "new22");
    }

    void aChangeElsewhereLeavesWhatIsBeingTyped()
    {
        Board board;
        QTableView view;
        view.setModel(board.table());
        view.openPersistentEditor(board.table()->index(0, 0));
        auto *editor = view.findChild<QLineEdit *>();
        editor->setText("typing");
        const QSignalSpy spy(board.table(), &QAbstractItemModel::dataChanged);
        board.update(QVariantMap{{"rank", 2}});
        board.update(QVariantMap{{"hidden", 2}});
        QCOMPARE(editor->text(), "typing");
        QCOMPARE(spy.size(), 2);
    }

    void aDelegateFollowsARoleOfAnotherColumn()
    {
        QObject *view = make(R"(TableView {
            id: view
            property Board board: Board {}
            property var cells: []
            width: 99; height: 1; model: board.table
            delegate: Item {
                required property int rank
                required property int hidden
                required property int row
                implicitWidth: 9; implicitHeight: 9
                Component.onCompleted: if (row === 0) view.cells.push(this)
            }
        })");
        QCOMPARE(eval(view, "forceLayout(); board.update({ rank: 2, hidden: 3 }); "
                            "cells.map(cell => `${cell.rank}${cell.hidden}`)"),
                 "23,23,23");
    }

    void anUnknownRoleIsInvalid()
    {
        const Board board;
        for (const QAbstractItemModel *model : {board.fixed(), board.table(), board.tree()}) {
            for (const int role : {-1, int(Qt::ToolTipRole), int(Qt::UserRole), Qt::UserRole + 99})
                QCOMPARE(model->index(0, 0).data(role), QVariant());
        }
    }

    void rowsCanBeDragged()
    {
        Board board;
        QAbstractItemModel *table = board.table();
        const QAbstractItemModelTester tester(table);
        QVERIFY(table->flags(table->index(0, 1)) & Qt::ItemIsDragEnabled);
        QVERIFY(table->flags({}) & Qt::ItemIsDropEnabled);
        QVERIFY(!(board.fixed()->flags(board.fixed()->index(0, 0)) & Qt::ItemIsDragEnabled));

        QVERIFY(drag(table, {table->index(0, 0), table->index(0, 1)}, 2));
        QCOMPARE(column(table, "title"), "b a c d");
        QVERIFY(drag(table, {table->index(3, 0), table->index(1, 0)}, 0));
        QCOMPARE(column(table, "title"), "a d b c");
        QVERIFY(drag(table, {table->index(0, 0), table->index(2, 0)}, -1));
        QCOMPARE(column(table, "title"), "d c a b");
        QCOMPARE(board.findFirst(), 2);

        QVERIFY(!drag(table, {table->index(1, 0)}, 1));
        board.setIsLocked(true);
        QVERIFY(!drag(table, {table->index(0, 0)}, 3));
        QVERIFY(table->removeRow(2));
        QCOMPARE(column(table, "title"), "d c b");
    }

    void aRowStaysInItsBranch()
    {
        const Board board;
        QAbstractItemModel *tree = board.tree();
        const QModelIndex parent = tree->index(0, 0);
        tree->fetchMore(parent);
        QTRY_COMPARE(tree->rowCount(parent), 2);
        QVERIFY(drag(tree, {tree->index(1, 0, parent)}, 0, parent));
        QVERIFY(!drag(tree, {tree->index(0, 0, parent)}, 0));
        QCOMPARE(column(tree, "value", parent), "a2 a1");
        const std::unique_ptr<QMimeData> data(tree->mimeData({parent}));
        QVERIFY(!board.table()->canDropMimeData(data.get(), Qt::MoveAction, 0, 0, {}));
    }
};

QTEST_MAIN(Editors)
#include "editors.moc"
