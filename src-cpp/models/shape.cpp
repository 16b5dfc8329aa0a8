#include "shape.h"

#include <qtnode/error.h>

#include <algorithm>

namespace qtnode::detail {
namespace {

QVariant at(const QVariant &map, const char *key)
{
    return map.toMap().value(QLatin1String(key));
}

} // namespace

Shape::Shape(const QVariantMap &description)
    : isTree(at(description, "isTree").toBool()), roleCells(at(description, "roleCells").toInt()),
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

} // namespace qtnode::detail
