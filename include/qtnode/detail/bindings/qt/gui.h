#pragma once

// What src-ts/bindings/rules/gui.ts names. core.h explains the extras.

#include <qtnode/detail/bindings/qt/core.h>
#include <qtnode/detail/bindings/qt/place_guard.h>

#include <QtGui/QPainter>
#include <QtGui/QPolygon>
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

/// A widget's surface is there only during its paint event.
inline void endIfOnWindow(QPainter &painter)
{
    if (painter.isActive() && (painter.device()->devType() == QInternal::Widget ||
                               dynamic_cast<QObject *>(painter.device())))
        painter.end();
}

} // namespace qtnode::detail::bound::rules

namespace qtnode::detail::bound::extras {

struct QPolygonExtras
{
    QTNODE_LIST_EXTRAS(QPolygon, QPoint)
};

struct QPolygonFExtras
{
    QTNODE_LIST_EXTRAS(QPolygonF, QPointF)
};

} // namespace qtnode::detail::bound::extras
