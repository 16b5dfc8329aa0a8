#pragma once

#include <qtnode/detail/bindings/guard.h>

#include <QtCore/QAbstractItemModel>
#include <QtCore/QHash>
#include <QtCore/QPointer>
#include <QtCore/QSortFilterProxyModel>

#include <array>
#include <memory>

namespace qtnode::detail::bound::rules {

class IndexGuard;

/// Follows the changes to one model that may leave an index pointing at nothing.
class ModelWatch
{
public:
    static std::shared_ptr<ModelWatch> of(const QAbstractItemModel *model)
    {
        thread_local QHash<const QAbstractItemModel *, std::weak_ptr<ModelWatch>> watches;
        std::shared_ptr<ModelWatch> watch = watches.value(model).lock();
        if (watch && watch->model)
            return watch;
        watches.removeIf([](const auto &entry) { return entry.value().expired(); });
        watch = std::make_shared<ModelWatch>(model);
        watches.insert(model, watch);
        return watch;
    }

    explicit ModelWatch(const QAbstractItemModel *watched) : model(watched)
    {
        using Model = QAbstractItemModel;
        const auto follow = [this](auto before, auto after) {
            QObject::connect(model, before, &m_context, [this] { anchorRecent(); });
            // Indexes that are made between the two are stale too.
            QObject::connect(model, after, &m_context, [this] { ++changes; });
        };
        follow(&Model::rowsAboutToBeRemoved, &Model::rowsRemoved);
        follow(&Model::rowsAboutToBeMoved, &Model::rowsMoved);
        follow(&Model::rowsAboutToBeInserted, &Model::rowsInserted);
        follow(&Model::columnsAboutToBeRemoved, &Model::columnsRemoved);
        follow(&Model::columnsAboutToBeMoved, &Model::columnsMoved);
        follow(&Model::columnsAboutToBeInserted, &Model::columnsInserted);
        follow(&Model::layoutAboutToBeChanged, &Model::layoutChanged);
        follow(&Model::modelAboutToBeReset, &Model::modelReset);
    }

    /// A proxy says nothing when its source is deleted, and takes its indexes along.
    bool hasData() const { return model && (!m_proxy || m_proxy->sourceModel()); }

    const QPointer<const QAbstractItemModel> model;
    quint64 changes = 0;
    /// Only these outlast a change that does not move them. A persistent index for each of the
    /// thousands that a view asks about would slow every change.
    std::array<IndexGuard *, 64> recent = {};
    size_t next = 0;

private:
    void anchorRecent();

    const QSortFilterProxyModel *m_proxy =
        qobject_cast<const QSortFilterProxyModel *>(model.data());
    QObject m_context;
};

class IndexGuard final : public Guard
{
public:
    explicit IndexGuard(const QModelIndex &index)
        : m_index(index), m_watch(ModelWatch::of(index.model())), m_changes(m_watch->changes),
          m_place(m_watch->next++ % m_watch->recent.size())
    {
        if (IndexGuard *older = std::exchange(m_watch->recent[m_place], this))
            older->dropAnchor();
    }

    ~IndexGuard() override
    {
        if (m_watch->recent[m_place] == this)
            m_watch->recent[m_place] = nullptr;
    }

    Q_DISABLE_COPY_MOVE(IndexGuard)

    bool isAlive() const override
    {
        return m_watch->hasData() &&
               (m_isAnchored ? m_anchor == m_index : m_changes == m_watch->changes);
    }

    const char *whyGone() const override
    {
        return m_watch->model
                   ? "is stale, since its model has changed. Keep a QPersistentModelIndex"
                   : "is of a model that has been deleted";
    }

    void anchor()
    {
        if (!m_isAnchored && isAlive()) {
            m_anchor = m_index;
            m_isAnchored = true;
        }
    }

private:
    void dropAnchor()
    {
        if (m_isAnchored && isAlive())
            m_changes = m_watch->changes;
        m_isAnchored = false;
        m_anchor = QModelIndex();
    }

    const QModelIndex m_index;
    const std::shared_ptr<ModelWatch> m_watch;
    quint64 m_changes;
    const size_t m_place;
    bool m_isAnchored = false;
    QPersistentModelIndex m_anchor;
};

inline void ModelWatch::anchorRecent()
{
    for (IndexGuard *guard : recent) {
        if (guard)
            guard->anchor();
    }
}

inline Guard *watchIndex(const QModelIndex &index)
{
    return index.model() ? new IndexGuard(index) : nullptr;
}

} // namespace qtnode::detail::bound::rules
