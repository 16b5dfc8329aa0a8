#pragma once

#include <qtnode/detail/bindings/qt/object_checks.h>

#include <QtCore/QAbstractProxyModel>
#include <QtCore/QConcatenateTablesProxyModel>
#include <QtCore/QItemSelection>
#include <QtCore/QStringListModel>

#include <string_view>

namespace qtnode::detail::bound::rules {

inline bool isOf(const QModelIndex &index, const QAbstractItemModel *model)
{
    return !index.isValid() || index.model() == model;
}

inline bool isOf(const QModelIndexList &indexes, const QAbstractItemModel *model)
{
    return std::all_of(indexes.begin(), indexes.end(),
                       [&](const QModelIndex &index) { return isOf(index, model); });
}

inline bool isOf(const QItemSelection &selection, const QAbstractItemModel *model)
{
    return std::all_of(selection.begin(), selection.end(), [&](const QItemSelectionRange &range) {
        return !range.model() || range.model() == model;
    });
}

/// Whether `model` is `source`, or gets its data from it.
inline bool leadsTo(const QAbstractItemModel *model, const QAbstractItemModel *source)
{
    if (model == source)
        return true;
    if (const auto *proxy = qobject_cast<const QAbstractProxyModel *>(model))
        return leadsTo(proxy->sourceModel(), source);
    const auto *joined = qobject_cast<const QConcatenateTablesProxyModel *>(model);
    const auto parts = joined ? joined->sourceModels() : QList<QAbstractItemModel *>();
    return std::any_of(parts.begin(), parts.end(),
                       [&](const QAbstractItemModel *part) { return leadsTo(part, source); });
}

inline bool keepsPointersInIndexes(const QAbstractItemModel &model)
{
    const QMetaObject *type = model.metaObject();
    if (type == &QAbstractItemModel::staticMetaObject ||
        type == &QAbstractTableModel::staticMetaObject ||
        type == &QAbstractListModel::staticMetaObject)
        return false;
    return inheritsAny(model,
                       {"QConcatenateTablesProxyModel", "QFileSystemModel", "QIdentityProxyModel",
                        "QSortFilterProxyModel", "QStandardItemModel", "QTransposeProxyModel"});
}

inline qint64 countOf(const QAbstractItemModel &model, const QModelIndex &parent,
                      Qt::Orientation axis)
{
    return axis == Qt::Vertical ? model.rowCount(parent) : model.columnCount(parent);
}

/// Whether beginMoveRows or beginMoveColumns will return true.
inline bool allowsMove(const QModelIndex &from, int first, int last, const QModelIndex &to,
                       int place, Qt::Orientation axis)
{
    if (from == to)
        return place < first || place > last + 1;
    for (QModelIndex at = to; at.isValid(); at = at.parent()) {
        const int position = axis == Qt::Vertical ? at.row() : at.column();
        if (at.parent() == from)
            return position < first || position > last;
    }
    return true;
}

/// The changes to a model that scripts have begun and not ended. Qt's own stack of them is private.
inline QList<std::string_view> &openChanges(const QAbstractItemModel &model)
{
    // Never destroyed, since a model may outlive its thread's variables.
    thread_local auto *const all = new QHash<const QObject *, QList<std::string_view>>;
    if (!all->contains(&model))
        QObject::connect(&model, &QObject::destroyed, [key = &model] { all->remove(key); });
    return (*all)[&model];
}

inline bool beginChange(const QAbstractItemModel &model, std::string_view change)
{
    openChanges(model).append(change);
    return true;
}

inline bool endChange(const QAbstractItemModel &model, std::string_view change)
{
    QList<std::string_view> &changes = openChanges(model);
    if (changes.isEmpty() || changes.last() != change)
        return false;
    changes.removeLast();
    return true;
}

} // namespace qtnode::detail::bound::rules
