#include "image_provider.h"

#include "picture_response.h"

#include <qtnode/detail/qml.h>
#include <qtnode/runtime.h>

#include <QtQml/QQmlInfo>

/// What quick_anchor.cpp calls.
bool qtnode_keep_quick_module(void (*)())
{
    return true;
}

namespace qtnode::detail {
namespace {

using MakePicture = Function<QFuture<Picture>(QString, int, int)>;

/// The dynamic property in which an engine's provider names the element that installed it.
constexpr const char *installerProperty = "qtnodeInstaller";

/// What the engine owns, and calls on its reader thread.
class EngineProvider final : public QQuickAsyncImageProvider
{
public:
    explicit EngineProvider(MakePicture make) : m_make(std::move(make)) {}

    QQuickImageResponse *requestImageResponse(const QString &id, const QSize &requested) override
    {
        const QSize size = requested.expandedTo({0, 0});
        return new PictureResponse(m_make.callAsync(id, size.width(), size.height()), size);
    }

private:
    const MakePicture m_make;
};

MakePicture serve(const QJSValue &source, const QObject *element)
{
    // The application may have no generated QML module, which would have done it.
    installQml();
    Bridge &bridge = bridgeOf(Runtime::current());
    Call call(bridge, Op::ServeImages, 0, typeId<MakePicture>(bridge));
    call.qmlContext = element;
    write(call, source);
    return call.result<MakePicture>();
}

} // namespace

ImageProvider::~ImageProvider()
{
    uninstall();
}

void ImageProvider::setName(const QString &name)
{
    if (name == m_name)
        return;
    uninstall();
    m_name = name;
    install();
    Q_EMIT nameChanged();
}

void ImageProvider::setSource(const QJSValue &source)
{
    if (source.strictlyEquals(m_source))
        return;
    uninstall();
    m_source = source;
    install();
    Q_EMIT sourceChanged();
}

void ImageProvider::install()
{
    QQmlEngine *engine = qmlEngine(this);
    if (!engine || m_name.isEmpty() || m_source.isUndefined() || m_source.isNull())
        return;
    try {
        auto *provider = new EngineProvider(serve(m_source, this));
        provider->setProperty(installerProperty, QVariant::fromValue<QObject *>(this));
        engine->addImageProvider(m_name, provider);
        m_engine = engine;
    } catch (const Error &error) {
        qmlWarning(this) << error.what();
    }
}

void ImageProvider::uninstall()
{
    const QPointer<QQmlEngine> engine = std::exchange(m_engine, nullptr);
    const QObject *provider = engine ? engine->imageProvider(m_name) : nullptr;
    // Another may have taken the name over, as when a view is loaded anew.
    if (provider && provider->property(installerProperty).value<QObject *>() == this)
        engine->removeImageProvider(m_name);
}

} // namespace qtnode::detail
