#pragma once

#include <QtCore/QEvent>

#include <string_view>

namespace qtnode::detail::bound::rules {

/// The class that Qt casts an event of that type to. It is empty if there is none, and "?" if that
/// class has no constructor that takes a type.
inline std::string_view classOfEvent(QEvent::Type type)
{
    switch (type) {
    case QEvent::ActionAdded:
    case QEvent::ActionChanged:
    case QEvent::ActionRemoved:
        return "QActionEvent";
    case QEvent::ChildAdded:
    case QEvent::ChildPolished:
    case QEvent::ChildRemoved:
        return "QChildEvent";
    case QEvent::DragMove:
        return "QDragMoveEvent";
    case QEvent::Drop:
        return "QDropEvent";
    case QEvent::FocusIn:
    case QEvent::FocusOut:
    case QEvent::FocusAboutToChange:
        return "QFocusEvent";
    case QEvent::ToolTip:
    case QEvent::WhatsThis:
    case QEvent::QueryWhatsThis:
        return "QHelpEvent";
    case QEvent::HoverEnter:
    case QEvent::HoverLeave:
    case QEvent::HoverMove:
        return "QHoverEvent";
    case QEvent::KeyPress:
    case QEvent::KeyRelease:
    case QEvent::ShortcutOverride:
        return "QKeyEvent";
    case QEvent::MouseButtonPress:
    case QEvent::MouseButtonRelease:
    case QEvent::MouseButtonDblClick:
    case QEvent::MouseMove:
    case QEvent::NonClientAreaMouseButtonPress:
    case QEvent::NonClientAreaMouseButtonRelease:
    case QEvent::NonClientAreaMouseButtonDblClick:
    case QEvent::NonClientAreaMouseMove:
        return "QMouseEvent";
    case QEvent::NativeGesture:
        return "QNativeGestureEvent";
    case QEvent::TabletMove:
    case QEvent::TabletPress:
    case QEvent::TabletRelease:
    case QEvent::TabletEnterProximity:
    case QEvent::TabletLeaveProximity:
        return "QTabletEvent";
    case QEvent::TouchBegin:
    case QEvent::TouchUpdate:
    case QEvent::TouchEnd:
    case QEvent::TouchCancel:
        return "QTouchEvent";
    case QEvent::GraphicsSceneContextMenu:
        return "QGraphicsSceneContextMenuEvent";
    case QEvent::GraphicsSceneDragEnter:
    case QEvent::GraphicsSceneDragMove:
    case QEvent::GraphicsSceneDragLeave:
    case QEvent::GraphicsSceneDrop:
        return "QGraphicsSceneDragDropEvent";
    case QEvent::GraphicsSceneHelp:
        return "QGraphicsSceneHelpEvent";
    case QEvent::GraphicsSceneHoverEnter:
    case QEvent::GraphicsSceneHoverMove:
    case QEvent::GraphicsSceneHoverLeave:
        return "QGraphicsSceneHoverEvent";
    case QEvent::GraphicsSceneMouseMove:
    case QEvent::GraphicsSceneMousePress:
    case QEvent::GraphicsSceneMouseRelease:
    case QEvent::GraphicsSceneMouseDoubleClick:
        return "QGraphicsSceneMouseEvent";
    case QEvent::GraphicsSceneWheel:
        return "QGraphicsSceneWheelEvent";
    case QEvent::GraphicsSceneLeave:
        return "QGraphicsSceneEvent";
    case QEvent::Timer:
    case QEvent::Enter:
    case QEvent::Paint:
    case QEvent::Move:
    case QEvent::Resize:
    case QEvent::Show:
    case QEvent::Hide:
    case QEvent::Close:
    case QEvent::Wheel:
    case QEvent::DragEnter:
    case QEvent::DragLeave:
    case QEvent::ContextMenu:
    case QEvent::InputMethod:
    case QEvent::InputMethodQuery:
    case QEvent::StatusTip:
    case QEvent::WhatsThisClicked:
    case QEvent::Shortcut:
    case QEvent::FileOpen:
    case QEvent::ToolBarChange:
    case QEvent::WindowStateChange:
    case QEvent::DynamicPropertyChange:
    case QEvent::GraphicsSceneMove:
    case QEvent::GraphicsSceneResize:
    case QEvent::Gesture:
    case QEvent::GestureOverride:
    case QEvent::ScrollPrepare:
    case QEvent::Scroll:
    case QEvent::Expose:
    case QEvent::OrientationChange:
    case QEvent::ApplicationStateChange:
    case QEvent::PlatformSurface:
    case QEvent::IconDrag:
    case QEvent::MetaCall:
    case QEvent::DeferredDelete:
    case QEvent::ThreadChange:
    case QEvent::SockAct:
    case QEvent::SockClose:
    case QEvent::WinEventAct:
    case QEvent::FutureCallOut:
    case QEvent::StateMachineSignal:
    case QEvent::StateMachineWrapped:
    case QEvent::UpdateLater:
    case QEvent::Pointer:
    case QEvent::Clipboard:
    case QEvent::ZeroTimerEvent:
    case QEvent::NetworkReplyUpdated:
    case QEvent::ScreenChangeInternal:
#if QT_VERSION >= QT_VERSION_CHECK(6, 7, 0)
    case QEvent::ChildWindowAdded:
    case QEvent::ChildWindowRemoved:
#endif
        return "?";
    default:
        return {};
    }
}

inline bool isTypeFor(QEvent::Type type, std::string_view className)
{
    const std::string_view wanted = classOfEvent(type);
    return wanted.empty() || wanted == className;
}

} // namespace qtnode::detail::bound::rules
