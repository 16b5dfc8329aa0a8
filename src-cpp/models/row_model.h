#pragma once

#include "gap_buffer.h"
#include "mirrored_model.h"

#include <QtCore/QMimeData>
#include <QtCore/QPointer>

namespace qtnode::detail {

/// The mirror of a list, a table or a tree. row_model.cpp reads and replays, row_edits.cpp
/// passes Qt's edits on, and row_drags.cpp turns a drag into those.
class RowModel final : public MirroredModel
{
public:
    QModelIndex index(int row, int column, const QModelIndex &parent = {}) const override;
    QModelIndex parent(const QModelIndex &child) const override;
    int rowCount(const QModelIndex &parent = {}) const override;
    bool hasChildren(const QModelIndex &parent) const override;
    QVariant data(const QModelIndex &index, int role) const override;
    Qt::ItemFlags flags(const QModelIndex &index) const override;
    bool canFetchMore(const QModelIndex &parent) const override;

    void fetchMore(const QModelIndex &parent) override;
    bool setData(const QModelIndex &index, const QVariant &value, int role) override;
    bool insertRows(int row, int count, const QModelIndex &parent) override;
    bool removeRows(int row, int count, const QModelIndex &parent) override;
    bool moveRows(const QModelIndex &parent, int row, int count, const QModelIndex &destination,
                  int before) override;
    void sort(int column, Qt::SortOrder order) override;

    Qt::DropActions supportedDropActions() const override;
    QStringList mimeTypes() const override;
    QMimeData *mimeData(const QModelIndexList &indexes) const override;
    bool canDropMimeData(const QMimeData *data, Qt::DropAction action, int row, int column,
                         const QModelIndex &parent) const override;
    bool dropMimeData(const QMimeData *data, Qt::DropAction action, int row, int column,
                      const QModelIndex &parent) override;

    bool edit(ModelEdit kind, const QModelIndex &parent, int row, int count,
              const std::function<void(Writer &)> &writeRest) override;
    void writeRows(Writer &writer, const QModelIndex &parent, int row, int count) const override;

private:
    struct Branch;

    struct Row
    {
        Cells cells;
        std::unique_ptr<Branch> children;
        int id = 0;
        int flags = 0;
    };

    /// What an index points to: the rows among which it stands.
    struct Branch
    {
        GapBuffer<Row> rows;
        Branch *parent = nullptr;
        /// Where its row was last seen in `parent`.
        int place = 0;
    };

    /// Null for an index that is invalid, or that has outlived its row.
    static Row *rowAt(const QModelIndex &index);
    /// Null if `parent` has never had children.
    const Branch *branchOf(const QModelIndex &parent) const;
    QModelIndex indexOf(const Branch &branch) const;
    /// Whether the rows are there. With a count of 0, whether there is such a place.
    bool hasRows(const QModelIndex &parent, int row, int count) const;
    /// Like edit(), for Qt's own calls: checks the rows, and reports an error rather than throwing.
    bool tryEdit(ModelEdit kind, const QModelIndex &parent, int row, int count,
                 const std::function<void(Writer &)> &writeRest = {});

    /// A view ends a drag by removing or emptying its rows, which the drop has moved already.
    bool hasJustDropped(const QModelIndex &parent, int row) const;

    void apply(ModelTopic topic, Reader &reader) override;
    void forEachRow(const RowVisitor &visit) const override;
    Branch &readPath(Reader &reader);
    Row readRow(Reader &reader) const;
    std::vector<Row> readRows(Reader &reader) const;
    void releaseRow(const Row &row) const;
    void applyInsert(Branch &branch, Reader &reader);
    void applyRemove(Branch &branch, Reader &reader);
    void applyMove(Branch &branch, Reader &reader);
    void applyReorder(Branch &branch, Reader &reader);
    void applyChange(Branch &branch, Reader &reader);
    void applyReset(Reader &reader);

    Branch m_root;
    /// The rows of the last drop, for as long as its data lives.
    QPointer<const QMimeData> m_drop;
    QSet<int> m_droppedIds;
};

} // namespace qtnode::detail
