#include "shape.h"

#include <qtnode/error.h>

#include <algorithm>
#include <functional>

namespace qtnode::detail {
namespace {

QVariant at(const QVariant &map, const char *key)
{
    return map.toMap().value(QLatin1String(key));
}

} // namespace

Shape::Shape(const QVariantMap &description)
    : isTree(at(description, "isTree").toBool()),
      isDraggable(at(description, "isDraggable").toBool()),
      roleCells(at(description, "roleCells").toInt()),
      fieldCells(at(description, "fieldCells").toInt()),
      loadingRole(at(description, "loadingRole").toInt())
{
    const QVariantMap names = at(description, "roleNames").toMap();
    for (auto name = names.begin(); name != names.end(); ++name)
        roleNames.insert(name.key().toInt(), name.value().toString().toUtf8());
    for (const QVariant &item : at(description, "cells").toList()) {
        Cell &cell = cells.emplace_back(Cell{{}, at(item, "isolated").toBool()});
        for (const QVariant &role : at(item, "roles").toList())
            cell.roles.append(role.toInt());
    }
    for (const QVariant &item : at(description, "columns").toList()) {
        columns.push_back({at(item, "header").toString(), at(item, "edit").toInt(),
                           at(item, "display").toInt(), at(item, "editable").toBool()});
    }

    const auto cellCount = int(cells.size());
    const auto hasRole = [](const Cell &cell) { return !cell.roles.isEmpty(); };
    const auto hasCells = [&](const Column &column) {
        return column.edit < cellCount && column.display < cellCount;
    };
    if (fieldCells < 0 || fieldCells > roleCells || roleCells > cellCount ||
        !std::all_of(cells.begin(), cells.end(), hasRole) ||
        !std::all_of(columns.begin(), columns.end(), hasCells))
        throw Error(QStringLiteral("a model's shape names a cell or a role that it lacks"));
}

QList<Shape::Change> Shape::changesOf(const QList<int> &changed) const
{
    std::vector<QList<int>> roles(columns.size());
    QList<int> unseen;
    for (const int cell : changed) {
        const QList<int> own = cell == loadingCell ? QList<int>{loadingRole} : cells[cell].roles;
        bool isSeen = false;
        for (size_t i = 0; i < columns.size(); ++i) {
            const Column &column = columns[i];
            if (cell != loadingCell && (column.edit == cell || column.display == cell))
                roles[i] += own;
            else if (column.readRoles.contains(own.first()))
                roles[i] += own.first();
            else
                continue;
            isSeen = true;
        }
        if (!isSeen)
            unseen += own;
    }
    // A listener must hear of these too. They go with another change, or to a column that has no
    // editor.
    if (!unseen.isEmpty() && !columns.empty()) {
        const auto hasEditor = [](const Column &column) {
            return column.editable && column.readRoles.contains(Qt::EditRole);
        };
        size_t place =
            std::find_if_not(roles.begin(), roles.end(), std::mem_fn(&QList<int>::isEmpty)) -
            roles.begin();
        if (place == columns.size())
            place = std::find_if_not(columns.begin(), columns.end(), hasEditor) - columns.begin();
        roles[place % columns.size()] += unseen;
    }

    QList<Change> changes;
    for (int i = 0; i < int(roles.size()); ++i) {
        if (roles[i].isEmpty())
            continue;
        if (changes.isEmpty() || changes.last().lastColumn != i - 1)
            changes.append({i, i, {}});
        Change &change = changes.last();
        change.lastColumn = i;
        change.roles += roles[i];
        std::sort(change.roles.begin(), change.roles.end());
        change.roles.erase(std::unique(change.roles.begin(), change.roles.end()),
                           change.roles.end());
    }
    return changes;
}

} // namespace qtnode::detail
