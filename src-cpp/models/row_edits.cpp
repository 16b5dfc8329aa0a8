#include "../bridge/bridge.h"
#include "row_model.h"

namespace qtnode::detail {

bool RowModel::hasRows(const QModelIndex &parent, int row, int count) const
{
    const bool isParent =
        !parent.isValid() || (shape().isTree && parent.column() == 0 && rowAt(parent));
    return isParent && row >= 0 && count >= 0 && row <= rowCount(parent) - count;
}

void RowModel::writeRows(Writer &writer, const QModelIndex &parent, int row, int count) const
{
    count = std::min(count, rowCount(parent) - row);
    writer.word(Tag::List, 2 * count);
    for (int i = row; i < row + count; ++i) {
        writer.word(Tag::Int, branchOf(parent)->rows[i].id);
        writer.word(Tag::Int, i);
    }
}

bool RowModel::edit(ModelEdit kind, const QModelIndex &parent, int row, int count,
                    const std::function<void(Writer &)> &writeRest)
{
    QModelIndexList path;
    for (QModelIndex step = parent; step.isValid(); step = step.parent())
        path.prepend(step);

    Call call(binding().link, Op::EditModel, int(kind));
    call.qmlContext = this;
    call.word(Tag::List, 2 * int(path.size()));
    for (const QModelIndex &step : std::as_const(path)) {
        call.word(Tag::Int, rowAt(step)->id);
        call.word(Tag::Int, step.row());
    }
    writeRows(call, parent, row, count);
    if (writeRest)
        writeRest(call);
    return call.result<bool>();
}

bool RowModel::tryEdit(ModelEdit kind, const QModelIndex &parent, int row, int count,
                       const std::function<void(Writer &)> &writeRest)
{
    // A slot may let go of this model.
    const std::shared_ptr<Bridge> bridge = binding().bridge;
    try {
        // An insertion names the row after it, of which the end has none.
        return hasRows(parent, row, kind == ModelEdit::Insert ? 0 : count) &&
               edit(kind, parent, row, count, writeRest);
    } catch (...) {
        reportCurrentError(*bridge);
        return false;
    }
}

void RowModel::fetchMore(const QModelIndex &parent)
{
    if (!canFetchMore(parent))
        return;
    // Views ask again at once, which may be before TypeScript's answer has been replayed.
    rowAt(parent)->flags = int(RowFlag::Unloaded) | int(RowFlag::Loading);
    tryEdit(ModelEdit::Load, parent.parent(), parent.row(), 1);
}

bool RowModel::setData(const QModelIndex &index, const QVariant &value, int role)
{
    if (!index.isValid() || (!value.isValid() && hasJustDropped(index.parent(), index.row())))
        return false;
    const bool isColumn = role == Qt::EditRole || role == Qt::DisplayRole;
    const int cell = shape().cellFor(index.column(), isColumn ? Qt::EditRole : role);
    if (cell < 0 || (isColumn && !shape().columns[index.column()].editable))
        return false;
    return tryEdit(ModelEdit::Set, index.parent(), index.row(), 1, [&](Writer &writer) {
        writer.word(Tag::Int, cell);
        write(writer, value);
    });
}

bool RowModel::insertRows(int row, int count, const QModelIndex &parent)
{
    return count > 0 && tryEdit(ModelEdit::Insert, parent, row, 1,
                                [&](Writer &writer) { writer.word(Tag::Int, count); });
}

bool RowModel::removeRows(int row, int count, const QModelIndex &parent)
{
    if (count > 0 && hasRows(parent, row, count) && hasJustDropped(parent, row)) {
        for (int i = row; i < row + count; ++i)
            m_droppedIds.remove(branchOf(parent)->rows[i].id);
        return false;
    }
    return count > 0 && tryEdit(ModelEdit::Remove, parent, row, count);
}

bool RowModel::moveRows(const QModelIndex &parent, int row, int count,
                        const QModelIndex &destination, int before)
{
    return count > 0 && destination == parent && hasRows(parent, before, 0) &&
           tryEdit(ModelEdit::Move, parent, row, count,
                   [&](Writer &writer) { writeRows(writer, parent, before, 1); });
}

void RowModel::sort(int column, Qt::SortOrder order)
{
    if (size_t(column) >= shape().columns.size())
        return;
    tryEdit(ModelEdit::Sort, {}, 0, 0, [&](Writer &writer) {
        writer.word(Tag::Int, column);
        writer.word(Tag::Int, order == Qt::DescendingOrder);
    });
}

} // namespace qtnode::detail
