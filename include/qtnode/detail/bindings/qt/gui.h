#pragma once

// What src-ts/bindings/rules/gui.ts names. core.h explains the extras.

#include <qtnode/detail/bindings/qt/core.h>
#include <qtnode/detail/bindings/qt/interface_guard.h>
#include <qtnode/detail/bindings/qt/painting_checks.h>
#include <qtnode/detail/bindings/qt/standard_items.h>
#include <qtnode/detail/bindings/qt/text_guards.h>

#include <QtGui/QPolygon>

namespace qtnode::detail::bound::extras {

struct QPolygonExtras
{
    QTNODE_LIST_EXTRAS(QPolygon, QPoint)
};

struct QPolygonFExtras
{
    QTNODE_LIST_EXTRAS(QPolygonF, QPointF)
};

} // namespace qtnode::detail::bound::extras
