#include "x11_host.h"

#include <qtnode/error.h>

#include <QtGui/QGuiApplication>

#include <cstdlib>
#include <limits>
#include <memory>

namespace qtnode::detail {
namespace {

xcb_connection_t *server()
{
    return qGuiApp->nativeInterface<QNativeInterface::QX11Application>()->connection();
}

/// Waits for a reply, which is null if the request failed.
template <typename Reply, typename Cookie>
auto replyTo(Cookie cookie, Reply *(*wait)(xcb_connection_t *, Cookie, xcb_generic_error_t **))
{
    xcb_generic_error_t *error = nullptr;
    std::unique_ptr<Reply, void (*)(void *)> reply(wait(server(), cookie, &error), std::free);
    std::free(error);
    return reply;
}

auto attributesOf(xcb_window_t window)
{
    return replyTo(xcb_get_window_attributes(server(), window), xcb_get_window_attributes_reply);
}

/// Sequence numbers wrap around.
bool isAfter(uint32_t sequence, uint32_t other)
{
    return static_cast<int32_t>(sequence - other) > 0;
}

} // namespace

void X11Host::check(WId handle)
{
    const auto refuse = [handle](const QString &reason) {
        return Error(QStringLiteral("EmbeddedView: 0x%1 %2").arg(handle, 0, 16).arg(reason));
    };
    const auto attributes = attributesOf(static_cast<xcb_window_t>(handle));
    if (!attributes || handle > std::numeric_limits<xcb_window_t>::max())
        throw refuse(QStringLiteral("is not a window on this X server"));
    if (attributes->_class == XCB_WINDOW_CLASS_INPUT_ONLY)
        throw refuse(QStringLiteral("is an InputOnly window, which can show nothing"));
}

X11Host::X11Host(WId host, WId view)
    : QObject(qGuiApp), m_host(static_cast<xcb_window_t>(host)),
      m_view(static_cast<xcb_window_t>(view))
{
    qGuiApp->installNativeEventFilter(this);
    // Each client has one mask for a window, and the host may be using Qt's connection too.
    if (const auto attributes = attributesOf(m_host)) {
        const uint32_t mask = attributes->your_event_mask | XCB_EVENT_MASK_STRUCTURE_NOTIFY |
                              XCB_EVENT_MASK_FOCUS_CHANGE;
        xcb_change_window_attributes(server(), m_host, XCB_CW_EVENT_MASK, &mask);
    }
}

QSize X11Host::size() const
{
    const auto geometry = replyTo(xcb_get_geometry(server(), m_host), xcb_get_geometry_reply);
    return geometry ? QSize(geometry->width, geometry->height) : QSize();
}

void X11Host::retire(const std::function<void()> &destroyView)
{
    const uint32_t first = xcb_no_operation(server()).sequence;
    destroyView();
    m_teardown = Requests{first, xcb_no_operation(server()).sequence};
    xcb_flush(server());
}

bool X11Host::nativeEventFilter(const QByteArray &type, void *message, qintptr *)
{
    if (type != "xcb_generic_event_t")
        return false;
    const auto &event = *static_cast<const xcb_generic_event_t *>(message);
    if (m_teardown && isAfter(event.full_sequence, m_teardown->last))
        deleteLater();
    else if (event.response_type == 0)
        return isAboutLostWindow(*static_cast<const xcb_generic_error_t *>(message));
    else if (!m_teardown)
        handle(event);
    return false;
}

// The server destroys the view along with the host. Qt goes on drawing until it hears of that, and
// would log each request that fails.
bool X11Host::isAboutLostWindow(const xcb_generic_error_t &error) const
{
    if (error.error_code != XCB_WINDOW && error.error_code != XCB_DRAWABLE)
        return false;
    return error.resource_id == m_view || error.resource_id == m_host ||
           (m_teardown && isAfter(error.full_sequence, m_teardown->first));
}

void X11Host::handle(const xcb_generic_event_t &event)
{
    // The top bit marks an event that a client has sent, such as a window manager.
    switch (event.response_type & 0x7f) {
    case XCB_CONFIGURE_NOTIFY: {
        const auto &change = reinterpret_cast<const xcb_configure_notify_event_t &>(event);
        if (change.window == m_host)
            resized(QSize(change.width, change.height));
        break;
    }
    case XCB_FOCUS_IN:
        if (reinterpret_cast<const xcb_focus_in_event_t &>(event).event == m_host)
            passFocusOn();
        break;
    case XCB_MAP_NOTIFY:
        if (reinterpret_cast<const xcb_map_notify_event_t &>(event).window == m_view)
            passFocusOn();
        break;
    case XCB_DESTROY_NOTIFY:
        if (reinterpret_cast<const xcb_destroy_notify_event_t &>(event).window == m_host)
            gone();
        break;
    default:
        break;
    }
}

void X11Host::passFocusOn()
{
    // The focus may have moved on since the event, or be in another child of the host.
    const auto current = replyTo(xcb_get_input_focus(server()), xcb_get_input_focus_reply);
    if (current && current->focus == m_host)
        focusView();
}

void X11Host::focusView()
{
    // Not requestActivate(): it passes the time of Qt's last input, and the server ignores a time
    // before the host got the focus. The request fails, harmlessly, if the view is hidden.
    const auto request =
        xcb_set_input_focus_checked(server(), XCB_INPUT_FOCUS_PARENT, m_view, XCB_CURRENT_TIME);
    xcb_discard_reply(server(), request.sequence);
    xcb_flush(server());
}

} // namespace qtnode::detail
