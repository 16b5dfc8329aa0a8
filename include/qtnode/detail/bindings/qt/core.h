#pragma once

// What src-ts/bindings/rules/core.ts names. The static functions of `XExtras` become members of X,
// and stand in for templates. One whose first parameter is `self` is a method.

#include <qtnode/detail/bindings/qt/index_guard.h>
#include <qtnode/detail/bindings/qt/index_stamp.h>
#include <qtnode/detail/bindings/qt/list_extras.h>

#include <QtCore/QItemSelection>
#include <QtCore/QTimer>

namespace qtnode::detail::bound::rules {

inline bool isIn(qint64 index, qint64 size)
{
    return index >= 0 && index < size;
}

inline bool isOf(const QModelIndex &index, const QAbstractItemModel *model)
{
    return !index.isValid() || index.model() == model;
}

/// Whether giving `child` that parent would make a ring.
inline bool isWithin(const QObject *parent, const QObject *child)
{
    while (parent && parent != child)
        parent = parent->parent();
    return parent != nullptr;
}

} // namespace qtnode::detail::bound::rules

namespace qtnode::detail::bound::extras {

struct QItemSelectionExtras
{
    QTNODE_LIST_EXTRAS(QItemSelection, QItemSelectionRange)
};

struct QTimerExtras
{
    static void singleShot(int msec, const std::function<void()> &function)
    {
        QTimer::singleShot(qMax(msec, 0), function);
    }
};

} // namespace qtnode::detail::bound::extras
