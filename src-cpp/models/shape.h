#pragma once

#include <QtCore/QHash>
#include <QtCore/QVariant>

namespace qtnode::detail {

/// A model's roles and columns, as adapter/models/row-type.ts has worked them out.
struct Shape
{
    struct Cell
    {
        /// The roles that a change to the cell touches. The first is its own.
        QList<int> roles;
        /// Whether it may hold handles.
        bool isolated;
    };

    struct Column
    {
        QString header;
        /// The cells for Qt::EditRole and Qt::DisplayRole, or -1.
        int edit;
        int display;
        bool editable;
    };

    Shape() = default;
    /// Throws unless every index in it is good, so that its users need not check.
    explicit Shape(const QVariantMap &description);

    /// The cell that answers for a role in a column, or -1.
    int cellFor(int column, int role) const
    {
        if (role > Qt::UserRole)
            return role - Qt::UserRole <= roleCells ? role - Qt::UserRole - 1 : -1;
        if ((role != Qt::DisplayRole && role != Qt::EditRole) || size_t(column) >= columns.size())
            return -1;
        return role == Qt::DisplayRole ? columns[column].display : columns[column].edit;
    }

    bool isTree = false;
    QHash<int, QByteArray> roleNames;
    std::vector<Cell> cells;
    int roleCells = 0;
    int fieldCells = 0;
    int loadingRole = -1;
    std::vector<Column> columns;
};

} // namespace qtnode::detail
