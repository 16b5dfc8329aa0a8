#pragma once

// What src-ts/bindings/rules/widgets.ts names. core.h explains the extras.

#include <qtnode/detail/bindings/qt/graphics_items.h>
#include <qtnode/detail/bindings/qt/gui.h>
#include <qtnode/detail/bindings/qt/layout_checks.h>
#include <qtnode/detail/bindings/qt/style_options.h>
#include <qtnode/detail/bindings/qt/view_items.h>
#include <qtnode/detail/bindings/qt/widget_checks.h>

#include <QtGui/QAction>
#include <QtWidgets/QWidget>

namespace qtnode::detail::bound::extras {

struct QWidgetExtras
{
    static QAction *addAction(QWidget &self, const QString &text,
                              const std::function<void()> &triggered)
    {
        QAction *action = self.addAction(text);
        QObject::connect(action, &QAction::triggered, action, triggered);
        return action;
    }
};

} // namespace qtnode::detail::bound::extras
