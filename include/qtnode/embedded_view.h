#pragma once

#include <qtnode/error.h>

#include <QtCore/QMargins>
#include <QtQuick/QQuickView>

#include <memory>

namespace qtnode {

/// A QML view inside a native window that something else owns. Link `QtNode::Quick` for it.
///
/// On X11 it follows the host's size, takes the keyboard focus whenever the host gets it, and
/// closes when the host is destroyed. It never destroys the host. Do not give it another parent.
class EmbeddedView : public QQuickView
{
    Q_OBJECT

public:
    /// Makes a hidden view that fills `host`: an X11 window id, an `HWND` or an `NSView *`.
    ///
    /// Throws Error if there is no QGuiApplication, the platform cannot embed, or `host` is null.
    /// On X11 it also throws if `host` is not a window that can show anything.
    explicit EmbeddedView(WId host);
    /// The same, with an engine that the caller owns.
    EmbeddedView(QQmlEngine *engine, WId host);
    /// Takes the view out of the host, which stays as it is.
    ~EmbeddedView() override;

    /// The strips along the host's edges that stay uncovered, in device-independent pixels.
    QMargins margins() const;
    /// Sets margins(), which are zero at first.
    void setMargins(const QMargins &margins);

    /// Fits the view to a host of `size`, in device-independent pixels.
    ///
    /// On Windows and macOS, call it when the host is resized. On X11 there is no need.
    void setHostSize(const QSize &size);

Q_SIGNALS:
    /// The host has been destroyed, and the view's native window with it. X11 only.
    ///
    /// The QML objects live until the view is deleted, which a slot may do. Do not show it again.
    void hostClosed();

protected:
    /// Takes the keyboard focus at a click or a touch.
    bool event(QEvent *event) override;

private:
    void attach();
    void fit();

    struct Private;
    std::unique_ptr<Private> d;
};

} // namespace qtnode
