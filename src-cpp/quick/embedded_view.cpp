#include <qtnode/embedded_view.h>

#ifdef QTNODE_X11
#include "x11_host.h"
#endif

#include <QtGui/QGuiApplication>

#include <utility>

namespace qtnode {
namespace {

bool isX11()
{
    return QGuiApplication::platformName() == u"xcb";
}

/// Runs before QQuickView's constructor, which aborts where this throws.
QWindow *wrapHost(WId handle)
{
    if (!qobject_cast<QGuiApplication *>(QCoreApplication::instance()))
        throw Error(QStringLiteral("EmbeddedView needs a QGuiApplication"));
    const QString platform = QGuiApplication::platformName();
    if (!isX11() && platform != u"windows" && platform != u"cocoa") {
        throw Error(QStringLiteral("EmbeddedView cannot embed on the platform '%1'. "
                                   "On Linux, run with QT_QPA_PLATFORM=xcb")
                        .arg(platform));
    }
    if (!handle)
        throw Error(QStringLiteral("EmbeddedView: the host's handle is null"));
    if (isX11()) {
#ifdef QTNODE_X11
        detail::X11Host::check(handle);
#else
        throw Error(QStringLiteral("EmbeddedView was built without X11 support. "
                                   "Install libxcb's development files, then build again"));
#endif
    }
    QWindow *host = QWindow::fromWinId(handle);
    if (!host)
        throw Error(QStringLiteral("EmbeddedView: Qt cannot use 0x%1").arg(handle, 0, 16));
    return host;
}

} // namespace

struct EmbeddedView::Private
{
    /// Qt's stand-in for the host. Deleting it leaves the native window alone.
    std::unique_ptr<QWindow> host;
    QSize hostSize;
    QMargins margins;
#ifdef QTNODE_X11
    detail::X11Host *watcher = nullptr;
#endif

    void destroyNativeWindow(QWindow &view)
    {
#ifdef QTNODE_X11
        if (watcher)
            std::exchange(watcher, nullptr)->retire([&] { view.destroy(); });
#endif
        view.destroy();
    }
};

EmbeddedView::EmbeddedView(WId host) : QQuickView(wrapHost(host))
{
    attach();
}

EmbeddedView::EmbeddedView(QQmlEngine *engine, WId host) : QQuickView(engine, wrapHost(host))
{
    attach();
}

EmbeddedView::~EmbeddedView()
{
    d->destroyNativeWindow(*this);
    // Or the stand-in would delete this, its child, a second time.
    setParent(nullptr);
}

QMargins EmbeddedView::margins() const
{
    return d->margins;
}

void EmbeddedView::setMargins(const QMargins &margins)
{
    d->margins = margins;
    fit();
}

void EmbeddedView::setHostSize(const QSize &size)
{
    d->hostSize = size;
    fit();
}

bool EmbeddedView::event(QEvent *event)
{
#ifdef QTNODE_X11
    // A window manager focuses only top-level windows, and Qt 6.4 leaves the focus where it is.
    const bool isPress =
        event->type() == QEvent::MouseButtonPress || event->type() == QEvent::TouchBegin;
    if (isPress && d->watcher)
        d->watcher->focusView();
#endif
    return QQuickView::event(event);
}

void EmbeddedView::attach()
{
    d = std::make_unique<Private>();
    d->host.reset(parent());
    setResizeMode(SizeRootObjectToView);
#ifdef QTNODE_X11
    if (isX11()) {
        d->watcher = new detail::X11Host(d->host->winId(), winId());
        d->watcher->resized = [this](QSize size) { setHostSize(size / devicePixelRatio()); };
        d->watcher->gone = [this] {
            d->destroyNativeWindow(*this);
            // Queued, since a slot may delete the view while Qt is still delivering this event.
            QMetaObject::invokeMethod(this, &EmbeddedView::hostClosed, Qt::QueuedConnection);
        };
        d->watcher->resized(d->watcher->size());
        return;
    }
#endif
    setHostSize(d->host->geometry().size());
}

void EmbeddedView::fit()
{
    // A native window cannot be empty.
    const QSize size = d->hostSize.shrunkBy(d->margins).expandedTo(QSize(1, 1));
    setGeometry(QRect(QPoint(d->margins.left(), d->margins.top()), size));
}

} // namespace qtnode
