#include "../bridge/bridge.h"
#include "row_model.h"

namespace qtnode::detail {
namespace {

const QLatin1String draggedRowsType("application/x-qtnode-rows");

/// Rows by reference, so that a drop moves them and TypeScript keeps the very same items.
class DraggedRows final : public QMimeData
{
    Q_OBJECT

public:
    /// In ascending order, and all in the first column.
    QList<QPersistentModelIndex> rows;
};

} // namespace

Qt::DropActions RowModel::supportedDropActions() const
{
    return shape().isDraggable ? Qt::MoveAction : MirroredModel::supportedDropActions();
}

QStringList RowModel::mimeTypes() const
{
    return shape().isDraggable ? QStringList{draggedRowsType} : MirroredModel::mimeTypes();
}

QMimeData *RowModel::mimeData(const QModelIndexList &indexes) const
{
    if (!shape().isDraggable || indexes.isEmpty())
        return MirroredModel::mimeData(indexes);
    QModelIndexList rows;
    for (const QModelIndex &index : indexes)
        rows.append(index.siblingAtColumn(0));
    std::sort(rows.begin(), rows.end());
    auto *dragged = new DraggedRows;
    dragged->rows = {rows.begin(), std::unique(rows.begin(), rows.end())};
    dragged->setData(draggedRowsType, {});
    return dragged;
}

bool RowModel::canDropMimeData(const QMimeData *data, Qt::DropAction action, int row, int column,
                               const QModelIndex &parent) const
{
    if (!shape().isDraggable)
        return MirroredModel::canDropMimeData(data, action, row, column, parent);
    const auto *dragged = qobject_cast<const DraggedRows *>(data);
    const auto staysInItsBranch = [&](const QPersistentModelIndex &index) {
        return index.model() == this && index.parent() == parent.siblingAtColumn(0);
    };
    return dragged && action == Qt::MoveAction && row <= rowCount(parent.siblingAtColumn(0)) &&
           std::all_of(dragged->rows.begin(), dragged->rows.end(), staysInItsBranch);
}

bool RowModel::dropMimeData(const QMimeData *data, Qt::DropAction action, int row, int column,
                            const QModelIndex &parent)
{
    if (!shape().isDraggable)
        return MirroredModel::dropMimeData(data, action, row, column, parent);
    if (!canDropMimeData(data, action, row, column, parent))
        return false;
    const QList<QPersistentModelIndex> rows = static_cast<const DraggedRows *>(data)->rows;
    const QPersistentModelIndex branch = parent.siblingAtColumn(0);
    // The first row at or after the place that is not dragged itself. None means the end.
    QPersistentModelIndex next = index(row, 0, branch);
    while (next.isValid() && rows.contains(next))
        next = index(next.row() + 1, 0, branch);

    // A slot may let go of this model.
    const QSharedPointer<QObject> lease = binding().bridge->wrappers.lease(&binding());
    m_drop = data;
    m_droppedIds.clear();
    for (const QPersistentModelIndex &dragged : rows)
        m_droppedIds.insert(rowAt(dragged)->id);
    bool hasMoved = false;
    for (qsizetype first = 0, end = 1; first < rows.size(); first = end++) {
        while (end < rows.size() && rows[end].row() == rows[end - 1].row() + 1)
            ++end;
        const int before = next.isValid() ? next.row() : rowCount(branch);
        hasMoved |= moveRows(branch, rows[first].row(), int(end - first), branch, before);
    }
    if (!hasMoved)
        m_droppedIds.clear();
    return hasMoved;
}

bool RowModel::hasJustDropped(const QModelIndex &parent, int row) const
{
    const Row *found = m_drop ? rowAt(index(row, 0, parent)) : nullptr;
    return found && m_droppedIds.contains(found->id);
}

} // namespace qtnode::detail

#include "row_drags.moc"
