#include "picture_response.h"

#include <qtnode/error.h>

#include <QtCore/QBuffer>
#include <QtCore/QThread>
#include <QtGui/QImageReader>

#include <limits>

namespace qtnode::detail {
namespace {

/// Fits the image into `requested` as Image does a file: only a vector image grows.
QImage decodeImage(QByteArray bytes, const QSize &requested)
{
    QBuffer buffer(&bytes);
    QImageReader reader(&buffer);
    if (const QSize own = reader.size();
        !own.isEmpty() && (requested.width() > 0 || requested.height() > 0)) {
        const auto limit = [](int side) {
            return side > 0 ? side : std::numeric_limits<int>::max();
        };
        const QSize fitted =
            own.scaled(limit(requested.width()), limit(requested.height()), Qt::KeepAspectRatio);
        if (fitted.width() < own.width() || fitted.height() < own.height() ||
            reader.format().startsWith("svg"))
            reader.setScaledSize(fitted.expandedTo({1, 1}));
    }
    QImage image = reader.read();
    if (image.isNull())
        throw Error(QStringLiteral("the image cannot be decoded: ") + reader.errorString());
    return image;
}

QImage imageOfPixels(const QByteArray &bytes, int width, int height)
{
    // The adapter has checked it, but a wrong size would read past the end.
    if (height <= 0 || bytes.size() / 4 / height != width)
        throw Error(QStringLiteral("the image's pixels do not match its size"));
    const QImage borrowed(reinterpret_cast<const uchar *>(bytes.constData()), width, height,
                          QImage::Format_RGBA8888);
    // The scene graph would convert to this anyway, and it makes the copy that outlives the bytes.
    QImage image = borrowed.convertToFormat(QImage::Format_ARGB32_Premultiplied);
    if (image.isNull())
        throw Error(QStringLiteral("the image is too large"));
    return image;
}

} // namespace

PictureResponse::PictureResponse(const QFuture<Picture> &picture, const QSize &requested)
    : m_requested(requested)
{
    connect(&m_watcher, &QFutureWatcherBase::finished, this, &PictureResponse::finish);
    m_watcher.setFuture(picture);
    // Qt deletes only a response that has finished, and a closing engine does not wait for that.
    connect(thread(), &QThread::finished, this, &QObject::deleteLater);
}

PictureResponse::~PictureResponse()
{
    if (!m_watcher.isFinished())
        m_watcher.cancel();
}

QQuickTextureFactory *PictureResponse::textureFactory() const
{
    return QQuickTextureFactory::textureFactoryForImage(m_image);
}

void PictureResponse::finish()
{
    try {
        QFuture<Picture> future = m_watcher.future();
        future.waitForFinished();
        if (future.isCanceled() || future.resultCount() == 0)
            throw Error(QStringLiteral("the request has been cancelled"));
        const auto [bytes, width, height] = future.result();
        m_image =
            width == 0 ? decodeImage(bytes, m_requested) : imageOfPixels(bytes, width, height);
    } catch (const std::exception &error) {
        m_error = QString::fromUtf8(error.what());
    }
    Q_EMIT finished();
}

} // namespace qtnode::detail
