#include "row_model.h"

namespace qtnode::detail {
namespace {

/// Reads an Int that must lie between 0 and `max`.
int readUpTo(Reader &reader, int max)
{
    const int value = reader.word(Tag::Int);
    if (value < 0 || value > max)
        throw Error(QStringLiteral("a model and its mirror disagree about their rows"));
    return value;
}

} // namespace

RowModel::Row *RowModel::rowAt(const QModelIndex &index)
{
    auto *branch = static_cast<Branch *>(index.internalPointer());
    return branch && index.row() < branch->rows.size() ? &branch->rows[index.row()] : nullptr;
}

const RowModel::Branch *RowModel::branchOf(const QModelIndex &parent) const
{
    if (!parent.isValid())
        return &m_root;
    const Row *row = parent.column() == 0 ? rowAt(parent) : nullptr;
    return row ? row->children.get() : nullptr;
}

QModelIndex RowModel::indexOf(const Branch &branch) const
{
    if (!branch.parent)
        return {};
    GapBuffer<Row> &siblings = branch.parent->rows;
    if (branch.place >= siblings.size() || siblings[branch.place].children.get() != &branch) {
        for (int i = 0; i < siblings.size(); ++i) {
            if (siblings[i].children)
                siblings[i].children->place = i;
        }
    }
    return createIndex(branch.place, 0, branch.parent);
}

QModelIndex RowModel::index(int row, int column, const QModelIndex &parent) const
{
    const Branch *branch = branchOf(parent);
    const bool exists =
        branch && row >= 0 && row < branch->rows.size() && size_t(column) < shape().columns.size();
    return exists ? createIndex(row, column, branch) : QModelIndex();
}

QModelIndex RowModel::parent(const QModelIndex &child) const
{
    return child.isValid() ? indexOf(*static_cast<Branch *>(child.internalPointer()))
                           : QModelIndex();
}

int RowModel::rowCount(const QModelIndex &parent) const
{
    const Branch *branch = branchOf(parent);
    return branch ? branch->rows.size() : 0;
}

bool RowModel::hasChildren(const QModelIndex &parent) const
{
    const Row *row = parent.column() == 0 ? rowAt(parent) : nullptr;
    return rowCount(parent) > 0 || (row && row->flags != 0);
}

bool RowModel::canFetchMore(const QModelIndex &parent) const
{
    const Row *row = parent.column() == 0 ? rowAt(parent) : nullptr;
    return row && row->flags == int(RowFlag::Unloaded);
}

QVariant RowModel::data(const QModelIndex &index, int role) const
{
    const Row *row = rowAt(index);
    if (!row)
        return {};
    shape().noteRead(index.column(), role);
    if (role == shape().loadingRole && role >= 0)
        return row->flags == int(RowFlag::Loading);
    return valueOf(row->cells, shape().cellFor(index.column(), role));
}

Qt::ItemFlags RowModel::flags(const QModelIndex &index) const
{
    Qt::ItemFlags flags = MirroredModel::flags(index);
    if (index.isValid()) {
        flags.setFlag(Qt::ItemIsEditable, shape().columns[index.column()].editable);
        flags.setFlag(Qt::ItemNeverHasChildren, !shape().isTree);
        flags.setFlag(Qt::ItemIsDragEnabled, shape().isDraggable);
    }
    // Rows are dropped between others, and so on their parent.
    flags.setFlag(Qt::ItemIsDropEnabled,
                  shape().isDraggable && (!index.isValid() || rowCount(index) > 0));
    return flags;
}

void RowModel::apply(ModelTopic topic, Reader &reader)
{
    if (topic == ModelTopic::Reset)
        return applyReset(reader);
    Branch &branch = readPath(reader);
    switch (topic) {
    case ModelTopic::Insert:
        return applyInsert(branch, reader);
    case ModelTopic::Remove:
        return applyRemove(branch, reader);
    case ModelTopic::Move:
        return applyMove(branch, reader);
    case ModelTopic::Reorder:
        return applyReorder(branch, reader);
    default:
        return applyChange(branch, reader);
    }
}

void RowModel::forEachRow(const RowVisitor &visit) const
{
    for (QList<const Branch *> work{&m_root}; !work.isEmpty();) {
        const Branch *branch = work.takeLast();
        for (int i = 0; i < branch->rows.size(); ++i) {
            visit(createIndex(i, 0, branch), branch->rows[i].cells);
            if (branch->rows[i].children)
                work.append(branch->rows[i].children.get());
        }
    }
}

RowModel::Branch &RowModel::readPath(Reader &reader)
{
    qsizetype depth = reader.count(Tag::List);
    // Branches are released and destroyed by recursion.
    if (depth > qsizetype(Layout::MaxDepth)) {
        throw Error(
            QStringLiteral("RangeError"),
            QStringLiteral("a tree is more than %1 levels deep").arg(int(Layout::MaxDepth)));
    }
    Branch *branch = &m_root;
    for (; depth > 0; --depth) {
        const int place = readUpTo(reader, branch->rows.size() - 1);
        std::unique_ptr<Branch> &children = branch->rows[place].children;
        if (!children)
            children = std::make_unique<Branch>(Branch{{}, branch, place});
        branch = children.get();
        branch->place = place;
    }
    return *branch;
}

RowModel::Row RowModel::readRow(Reader &reader) const
{
    Row row;
    row.id = reader.word(Tag::Int);
    row.flags = reader.word(Tag::Int);
    row.cells = readCells(reader);
    return row;
}

std::vector<RowModel::Row> RowModel::readRows(Reader &reader) const
{
    std::vector<Row> rows(reader.count(Tag::List));
    for (Row &row : rows)
        row = readRow(reader);
    return rows;
}

void RowModel::releaseRow(const Row &row) const
{
    release(row.cells);
    for (int i = 0; row.children && i < row.children->rows.size(); ++i)
        releaseRow(row.children->rows[i]);
}

void RowModel::applyInsert(Branch &branch, Reader &reader)
{
    const int at = readUpTo(reader, branch.rows.size());
    std::vector<Row> rows = readRows(reader);
    if (rows.empty())
        return;
    beginInsertRows(indexOf(branch), at, at + int(rows.size()) - 1);
    branch.rows.insert(at, std::move(rows));
    endInsertRows();
}

void RowModel::applyRemove(Branch &branch, Reader &reader)
{
    const int at = readUpTo(reader, branch.rows.size() - 1);
    const int count = readUpTo(reader, branch.rows.size() - at);
    if (count == 0)
        return;
    beginRemoveRows(indexOf(branch), at, at + count - 1);
    // The rows last until Qt has invalidated the indexes that point into them.
    const std::vector<Row> removed = branch.rows.take(at, count);
    for (const Row &row : removed)
        releaseRow(row);
    endRemoveRows();
}

void RowModel::applyMove(Branch &branch, Reader &reader)
{
    const int from = readUpTo(reader, branch.rows.size() - 1);
    const int to = readUpTo(reader, branch.rows.size() - 1);
    const int count = readUpTo(reader, branch.rows.size() - std::max(from, to));
    const QModelIndex parent = indexOf(branch);
    if (count == 0 ||
        !beginMoveRows(parent, from, from + count - 1, parent, to > from ? to + count : to))
        return;
    branch.rows.insert(to, branch.rows.take(from, count));
    endMoveRows();
}

void RowModel::applyReorder(Branch &branch, Reader &reader)
{
    const int count = branch.rows.size();
    std::vector<int> newPlaces(count, -1);
    reader.count(Tag::List);
    for (int i = 0; i < count; ++i)
        newPlaces[readUpTo(reader, count - 1)] = i;
    if (std::count(newPlaces.begin(), newPlaces.end(), -1) > 0)
        throw Error(QStringLiteral("a model's new order leaves rows out"));

    QList<QPersistentModelIndex> parents;
    if (branch.parent)
        parents.append(indexOf(branch));
    Q_EMIT layoutAboutToBeChanged(parents, VerticalSortHint);
    std::vector<Row> rows(count);
    for (int i = 0; i < count; ++i)
        rows[newPlaces[i]] = std::move(branch.rows[i]);
    branch.rows = {};
    branch.rows.insert(0, std::move(rows));
    QModelIndexList before;
    QModelIndexList after;
    for (const QModelIndex &index : persistentIndexList()) {
        if (index.internalPointer() == &branch) {
            before.append(index);
            after.append(createIndex(newPlaces[index.row()], index.column(), &branch));
        }
    }
    changePersistentIndexList(before, after);
    Q_EMIT layoutChanged(parents, VerticalSortHint);
}

void RowModel::applyChange(Branch &branch, Reader &reader)
{
    struct Range
    {
        int first;
        int last;
        QList<int> cells;
    };
    // Every row has its final value before the first signal. Neighbours that changed alike share
    // their signals.
    std::vector<Range> ranges;
    for (qsizetype count = reader.count(Tag::List); count > 0; --count) {
        const int at = readUpTo(reader, branch.rows.size() - 1);
        Row &row = branch.rows[at];
        Row fresh = readRow(reader);
        QList<int> cells;
        for (size_t cell = 0; cell < shape().cells.size(); ++cell) {
            if (!isSame(row.cells[cell], fresh.cells[cell]))
                cells.append(int(cell));
        }
        if (std::exchange(row.flags, fresh.flags) != fresh.flags)
            cells.append(Shape::loadingCell);
        release(std::exchange(row.cells, std::move(fresh.cells)));
        if (!ranges.empty() && ranges.back().last == at - 1 && ranges.back().cells == cells)
            ranges.back().last = at;
        else if (!cells.isEmpty())
            ranges.push_back({at, at, cells});
    }
    for (const Range &range : ranges) {
        for (const Shape::Change &change : shape().changesOf(range.cells))
            Q_EMIT dataChanged(createIndex(range.first, change.firstColumn, &branch),
                               createIndex(range.last, change.lastColumn, &branch), change.roles);
    }
}

void RowModel::applyReset(Reader &reader)
{
    std::vector<Row> rows = readRows(reader);
    beginResetModel();
    const std::vector<Row> removed = m_root.rows.take(0, m_root.rows.size());
    for (const Row &row : removed)
        releaseRow(row);
    m_root.rows.insert(0, std::move(rows));
    endResetModel();
}

} // namespace qtnode::detail
