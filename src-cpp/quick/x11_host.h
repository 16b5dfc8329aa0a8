#pragma once

#include <QtCore/QAbstractNativeEventFilter>
#include <QtCore/QObject>
#include <QtCore/QSize>
#include <QtGui/qwindowdefs.h>

#include <xcb/xcb.h>

#include <functional>
#include <optional>

namespace qtnode::detail {

/// Watches a foreign X11 window, on Qt's connection, for the view inside it.
class X11Host final : public QObject, public QAbstractNativeEventFilter
{
public:
    /// Throws Error unless `handle` is a window that can show a child.
    static void check(WId handle);

    X11Host(WId host, WId view);

    /// In the server's pixels. Empty if the host has gone.
    QSize size() const;

    /// Gives the view the keyboard focus, unless it is hidden.
    void focusView();

    /// Runs `destroyView`, whose requests fail if the server has destroyed the view already. Then
    /// stops reporting, and deletes itself once no more of those failures can arrive.
    void retire(const std::function<void()> &destroyView);

    std::function<void(QSize)> resized;
    std::function<void()> gone;

private:
    bool nativeEventFilter(const QByteArray &type, void *message, qintptr *result) override;
    bool isAboutLostWindow(const xcb_generic_error_t &error) const;
    void handle(const xcb_generic_event_t &event);
    void passFocusOn();

    struct Requests
    {
        uint32_t first;
        uint32_t last;
    };

    xcb_window_t m_host;
    xcb_window_t m_view;
    std::optional<Requests> m_teardown;
};

} // namespace qtnode::detail
