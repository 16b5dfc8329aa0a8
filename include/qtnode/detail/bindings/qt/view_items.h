#pragma once

#include <qtnode/detail/bindings/qt/place_guard.h>

#include <QtWidgets/QListWidget>
#include <QtWidgets/QTableWidget>
#include <QtWidgets/QTreeWidget>

namespace qtnode::detail::bound::rules {

template <typename View, typename Item, typename IsHeader>
Guard *watchItemOf(View *view, Item *item, const IsHeader &isHeader)
{
    if (!view)
        return nullptr;
    if (isHeader(*view))
        return whileIn(view, isHeader);
    return whileIn(view,
                   [item, index = QPersistentModelIndex(view->indexFromItem(item))](View &owner) {
                       return index.isValid() && owner.itemFromIndex(index) == item;
                   });
}

inline Guard *watchItem(QListWidgetItem *item)
{
    return watchItemOf(item->listWidget(), item, [](QListWidget &) { return false; });
}

inline Guard *watchItem(QTreeWidgetItem *item)
{
    return watchItemOf(item->treeWidget(), item, [item](QTreeWidget &tree) {
        return tree.headerItem() == item || tree.invisibleRootItem() == item;
    });
}

inline Guard *watchItem(QTableWidgetItem *item)
{
    const bool isCell = item->tableWidget() && item->row() >= 0;
    return watchItemOf(item->tableWidget(), item, [item, isCell](QTableWidget &table) {
        bool isThere = false;
        for (int i = 0; !isCell && !isThere && i < qMax(table.columnCount(), table.rowCount()); ++i)
            isThere = table.horizontalHeaderItem(i) == item || table.verticalHeaderItem(i) == item;
        return isThere;
    });
}

} // namespace qtnode::detail::bound::rules
