#include "mirrored_model.h"

#include <qtnode/detail/meta_members.h>

namespace qtnode {

using detail::MirroredModel;
using detail::ModelEdit;
using detail::Tag;
using detail::Writer;

namespace {

/// Runs `work`, and raises or reports what it throws.
template <typename Work>
auto guarded(const ItemModel *model, Work work)
{
    detail::MetaScope scope(model);
    try {
        return work(MirroredModel::of(model));
    } catch (...) {
        scope.fail();
        return decltype(work(MirroredModel::of(model)))();
    }
}

void checkRange(const char *what, int value, int min, int max)
{
    if (value >= min && value <= max)
        return;
    const QString range = max < min ? QStringLiteral("a row, but there is none")
                                    : QStringLiteral("an integer from %1 to %2").arg(min).arg(max);
    throw Error(QStringLiteral("RangeError"),
                QStringLiteral("%1 expects %2, got %3").arg(QLatin1String(what), range).arg(value));
}

bool setCell(MirroredModel &model, int row, int cell, const QVariant &value)
{
    return model.edit(ModelEdit::Set, {}, row, 1, [&](Writer &writer) {
        writer.word(Tag::Int, cell);
        detail::write(writer, value);
    });
}

} // namespace

QVariant ItemModel::get(int row) const
{
    return guarded(this, [&](const MirroredModel &model) -> QVariant {
        checkRange("get: the row", row, 0, count() - 1);
        const detail::Shape &shape = model.shape();
        const auto roleOf = [&](int cell) { return shape.cells[cell].roles.first(); };
        if (shape.roleCells > shape.fieldCells)
            return data(index(row, 0), roleOf(shape.fieldCells));
        QVariantMap fields;
        for (int cell = 0; cell < shape.fieldCells; ++cell)
            fields.insert(QString::fromUtf8(shape.roleNames[roleOf(cell)]),
                          data(index(row, 0), roleOf(cell)));
        return fields;
    });
}

bool ItemModel::set(int row, const QVariant &item)
{
    return guarded(this, [&](MirroredModel &model) {
        checkRange("set: the row", row, 0, count() - 1);
        return setCell(model, row, -1, item);
    });
}

bool ItemModel::setField(int row, const QString &role, const QVariant &value)
{
    return guarded(this, [&](MirroredModel &model) {
        checkRange("setField: the row", row, 0, count() - 1);
        const detail::Shape &shape = model.shape();
        for (int cell = 0; cell < shape.roleCells; ++cell) {
            if (shape.roleNames[shape.cells[cell].roles.first()] == role.toUtf8())
                return setCell(model, row, cell, value);
        }
        throw Error(QStringLiteral("TypeError"),
                    QStringLiteral("setField: the rows have no field '%1'").arg(role));
    });
}

bool ItemModel::append(const QVariant &item)
{
    return insert(count(), item);
}

bool ItemModel::insert(int row, const QVariant &item)
{
    return guarded(this, [&](MirroredModel &model) {
        checkRange("insert: the row", row, 0, count());
        return model.edit(ModelEdit::Insert, {}, row, 1,
                          [&](Writer &writer) { detail::writeArguments(writer, item); });
    });
}

bool ItemModel::remove(int row, int count)
{
    return guarded(this, [&](MirroredModel &model) {
        checkRange("remove: the row", row, 0, rowCount() - 1);
        checkRange("remove: the count", count, 1, rowCount() - row);
        return model.edit(ModelEdit::Remove, {}, row, count, {});
    });
}

bool ItemModel::move(int from, int to, int count)
{
    return guarded(this, [&](MirroredModel &model) {
        checkRange("move: from", from, 0, rowCount() - 1);
        checkRange("move: the count", count, 1, rowCount() - from);
        checkRange("move: to", to, 0, rowCount() - count);
        return from == to || model.edit(ModelEdit::Move, {}, from, count, [&](Writer &writer) {
            model.writeRows(writer, {}, to > from ? to + count : to, 1);
        });
    });
}

void ItemModel::sortBy(int column, bool descending)
{
    guarded(this, [&](MirroredModel &model) {
        checkRange("sortBy: the column", column, 0, columnCount() - 1);
        return model.edit(ModelEdit::Sort, {}, 0, 0, [&](Writer &writer) {
            writer.word(Tag::Int, column);
            writer.word(Tag::Int, descending);
        });
    });
}

} // namespace qtnode
