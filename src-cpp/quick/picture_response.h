#pragma once

#include <QtCore/QFutureWatcher>
#include <QtQuick/QQuickImageResponse>

#include <tuple>

namespace qtnode::detail {

/// Bytes, width and height. The bytes are RGBA pixels, or with a width of 0 a file's content.
using Picture = std::tuple<QByteArray, int, int>;

/// One image on its way from TypeScript. It lives, and decodes, on Qt's reader thread.
class PictureResponse final : public QQuickImageResponse
{
public:
    /// A side of `requested` that is not positive is open.
    PictureResponse(const QFuture<Picture> &picture, const QSize &requested);
    ~PictureResponse() override;
    Q_DISABLE_COPY_MOVE(PictureResponse)

    QQuickTextureFactory *textureFactory() const override;
    QString errorString() const override { return m_error; }
    void cancel() override { m_watcher.cancel(); }

private:
    void finish();

    QFutureWatcher<Picture> m_watcher;
    QSize m_requested;
    QImage m_image;
    QString m_error;
};

} // namespace qtnode::detail
