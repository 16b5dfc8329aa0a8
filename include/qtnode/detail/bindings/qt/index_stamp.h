#pragma once

#include <QtCore/QAbstractItemModel>
#include <QtCore/QHash>

namespace qtnode::detail::bound::rules {

/// For each model, a number that changes whenever its indexes may have been left pointing at
/// nothing. It costs far less than an IndexGuard, and so is for the indexes with which a view reads
/// a model.
inline QHash<const QAbstractItemModel *, quint64> &modelStamps()
{
    // Never destroyed, since a model may outlive its thread's variables.
    thread_local auto *const stamps = new QHash<const QAbstractItemModel *, quint64>;
    return *stamps;
}

inline quint64 stampOf(const QModelIndex &index)
{
    using Model = QAbstractItemModel;
    thread_local quint64 last = 0;
    const Model *model = index.model();
    if (const quint64 known = modelStamps().value(model); known || !model)
        return known;
    const auto renew = [model] { modelStamps().insert(model, ++last); };
    const auto renewOn = [&](auto... signal) { (QObject::connect(model, signal, renew), ...); };
    renewOn(&Model::rowsRemoved, &Model::rowsMoved, &Model::columnsRemoved, &Model::columnsMoved,
            &Model::layoutChanged, &Model::modelReset);
    QObject::connect(model, &QObject::destroyed, [model] { modelStamps().remove(model); });
    return renew(), last;
}

inline bool isFresh(const QModelIndex &index, quint64 stamp)
{
    return modelStamps().value(index.model()) == stamp;
}

} // namespace qtnode::detail::bound::rules
