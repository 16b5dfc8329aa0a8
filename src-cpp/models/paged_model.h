#pragma once

#include "mirrored_model.h"

#include <QtCore/QCache>

namespace qtnode::detail {

/// The mirror of a virtual model: the pages that were used last.
class PagedModel final : public MirroredModel
{
public:
    QModelIndex index(int row, int column, const QModelIndex &parent = {}) const override;
    QModelIndex parent(const QModelIndex &) const override { return {}; }
    int rowCount(const QModelIndex &parent = {}) const override
    {
        return parent.isValid() ? 0 : m_count;
    }
    QVariant data(const QModelIndex &index, int role) const override;

private:
    struct Page
    {
        enum class State { Outdated, Loading, Loaded };

        explicit Page(const PagedModel &owner) : model(owner) {}
        ~Page() { truncate(0); }
        Q_DISABLE_COPY_MOVE(Page)
        void truncate(size_t count);

        const PagedModel &model;
        /// An outdated page shows its old rows until the new ones have come.
        std::vector<Cells> rows;
        State state = State::Outdated;
    };

    void takeShape(const QVariantMap &description) override;
    void apply(ModelTopic topic, Reader &reader) override;
    void forEachRow(const RowVisitor &visit) const override;
    /// Fetches the page if need be. Null if a script has pushed it out of the cache meanwhile.
    const Page *pageAt(int number) const;
    /// Reads a page, and returns its number.
    int readPage(Reader &reader) const;
    void resize(int lowest, int count);
    void outdate(qint64 start, qint64 end);
    void announce(qint64 start, qint64 end);

    int m_count = 0;
    int m_pageSize = 1;
    mutable QCache<int, Page> m_pages;
};

} // namespace qtnode::detail
