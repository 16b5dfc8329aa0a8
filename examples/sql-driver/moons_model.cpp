#include "moons_model.h"

#include <QColor>
#include <QFont>

namespace {

int alignmentOf(int column)
{
    return int(Qt::AlignVCenter | (column < MoonsModel::Radius ? Qt::AlignLeft : Qt::AlignRight));
}

} // namespace

QVariant MoonsModel::data(const QModelIndex &index, int role) const
{
    if (role == Qt::TextAlignmentRole)
        return alignmentOf(index.column());
    if (role == Qt::BackgroundRole && isDirty(index))
        return QColor(0xff, 0xf3, 0xcd);
    // Only its header tells that a row is to be removed.
    if (role == Qt::FontRole && headerData(index.row(), Qt::Vertical, Qt::DisplayRole) == "!") {
        QFont font;
        font.setStrikeOut(true);
        return font;
    }
    return QSqlTableModel::data(index, role);
}

QVariant MoonsModel::headerData(int section, Qt::Orientation orientation, int role) const
{
    QVariant value = QSqlTableModel::headerData(section, orientation, role);
    if (orientation == Qt::Horizontal && role == Qt::TextAlignmentRole)
        return alignmentOf(section);
    if (orientation == Qt::Horizontal && role == Qt::DisplayRole && section == m_sortColumn)
        return QString(value.toString() + (m_sortOrder == Qt::AscendingOrder ? " ▴" : " ▾"));
    return value;
}

void MoonsModel::setSort(int column, Qt::SortOrder order)
{
    m_sortColumn = column;
    m_sortOrder = order;
    QSqlTableModel::setSort(column, order);
}
