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
        /// The roles that have been read in this column, but for Qt::DisplayRole.
        mutable QList<int> readRoles = {};
    };

    /// What one dataChanged names.
    struct Change
    {
        int firstColumn;
        int lastColumn;
        QList<int> roles;
    };

    /// Stands for the role `loading` in a list of cells.
    static constexpr int loadingCell = -1;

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

    /// A named role has the same value in every column, and a delegate may read it in any.
    void noteRead(int column, int role) const
    {
        if (columns.size() > 1 && (role > Qt::UserRole || role == Qt::EditRole) &&
            size_t(column) < columns.size() && roleNames.contains(role) &&
            !columns[column].readRoles.contains(role))
            columns[column].readRoles.append(role);
    }

    /// The signals for a change to these cells. Widgets reset the editors of each column that is
    /// named, whatever the roles, so only those that show a cell or have read its role are.
    QList<Change> changesOf(const QList<int> &changed) const;

    bool isTree = false;
    bool isDraggable = false;
    QHash<int, QByteArray> roleNames;
    std::vector<Cell> cells;
    int roleCells = 0;
    int fieldCells = 0;
    int loadingRole = -1;
    std::vector<Column> columns;
};

} // namespace qtnode::detail
