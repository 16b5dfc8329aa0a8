#pragma once

#include <qtnode/detail/bindings/qt/object_checks.h>

#include <QtWidgets/QAbstractScrollArea>

namespace qtnode::detail::bound::rules {

/// Qt takes it that a widget which is no window has a parent, and sees to that only for two types.
inline bool suitsWidget(Qt::WindowFlags flags, bool hasParent)
{
    constexpr int desktop = 0x11;
    const int type = (flags & Qt::WindowType_Mask).toInt();
    if (type == desktop || type == Qt::ForeignWindow)
        return false;
    return hasParent || flags.testFlag(Qt::Window) || type == Qt::Widget || type == Qt::SubWindow;
}

/// The styles do not check that their painter is active, which it is only then.
inline bool isBeingPainted(const QWidget &widget)
{
    const auto mayPaint = [](const QWidget &own) {
        // Qt does not always mark the widgets that paint into a texture.
        return own.testAttribute(Qt::WA_WState_InPaintEvent) ||
               inheritsAny(own, {"QOpenGLWidget", "QQuickWidget", "QRhiWidget"});
    };
    const auto *area = qobject_cast<const QAbstractScrollArea *>(&widget);
    return (area && mayPaint(*area->viewport())) || mayPaint(widget);
}

inline bool isStateOfWidget(Qt::WidgetAttribute attribute)
{
    return attribute == Qt::WA_WState_Created || attribute == Qt::WA_WState_InPaintEvent;
}

} // namespace qtnode::detail::bound::rules
