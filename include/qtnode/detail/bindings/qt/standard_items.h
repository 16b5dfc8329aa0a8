#pragma once

#include <qtnode/detail/bindings/qt/place_guard.h>

#include <QtGui/QStandardItemModel>

namespace qtnode::detail::bound::rules {

inline Guard *watchItem(QStandardItem *item)
{
    QStandardItemModel *model = item->model();
    if (const QPersistentModelIndex index = item->index(); index.isValid()) {
        // Not itemFromIndex(), which would make an item for an empty cell.
        return whileIn(model, [item, index](QStandardItemModel &owner) {
            const QStandardItem *parent = index.parent().isValid()
                                              ? owner.itemFromIndex(index.parent())
                                              : owner.invisibleRootItem();
            return index.isValid() && parent && parent->child(index.row(), index.column()) == item;
        });
    }
    return whileIn(model, [item](QStandardItemModel &owner) {
        bool isThere = owner.invisibleRootItem() == item;
        for (int i = 0; !isThere && i < qMax(owner.columnCount(), owner.rowCount()); ++i)
            isThere = owner.horizontalHeaderItem(i) == item || owner.verticalHeaderItem(i) == item;
        return isThere;
    });
}

/// An item's destructor takes it out of its parent only if it is in a model, and never out of a
/// header.
inline void deleteItem(QStandardItem *item)
{
    QStandardItemModel *model = item->model();
    if (QStandardItem *parent = item->parent(); parent && !model)
        parent->takeChild(item->row(), item->column());
    const bool isHeader = model && !item->index().isValid();
    for (int i = 0; isHeader && i < qMax(model->columnCount(), model->rowCount()); ++i) {
        if (model->horizontalHeaderItem(i) == item)
            model->takeHorizontalHeaderItem(i);
        if (model->verticalHeaderItem(i) == item)
            model->takeVerticalHeaderItem(i);
    }
    delete item;
}

} // namespace qtnode::detail::bound::rules
