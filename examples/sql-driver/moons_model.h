#pragma once

#include <QSqlTableModel>

/// Aligns numbers, and shows the order and what has not been saved.
class MoonsModel : public QSqlTableModel
{
public:
    enum Column { Id, Name, Planet, Radius, Period, Discovered };

    using QSqlTableModel::QSqlTableModel;

    QVariant data(const QModelIndex &index, int role) const override;
    QVariant headerData(int section, Qt::Orientation orientation, int role) const override;
    void setSort(int column, Qt::SortOrder order) override;

private:
    int m_sortColumn = -1;
    Qt::SortOrder m_sortOrder = Qt::AscendingOrder;
};
