#pragma once

// What src-ts/bindings/rules/core.ts names. The static functions of `XExtras` become members of X,
// and stand in for templates. One whose first parameter is `self` is a method.

#include <qtnode/detail/bindings/qt/event_types.h>
#include <qtnode/detail/bindings/qt/index_guard.h>
#include <qtnode/detail/bindings/qt/index_stamp.h>
#include <qtnode/detail/bindings/qt/list_extras.h>
#include <qtnode/detail/bindings/qt/model_checks.h>
#include <qtnode/detail/bindings/qt/number_checks.h>
#include <qtnode/detail/bindings/qt/object_checks.h>

#include <QtCore/QItemSelection>
#include <QtCore/QTimer>

namespace qtnode::detail::bound::extras {

struct QItemSelectionExtras
{
    QTNODE_LIST_EXTRAS(QItemSelection, QItemSelectionRange)
};

struct QTimerExtras
{
    static void singleShot(int msec, const std::function<void()> &function)
    {
        QTimer::singleShot(qMax(msec, 0), function);
    }
};

} // namespace qtnode::detail::bound::extras
