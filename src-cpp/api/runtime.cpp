#include "../bridge/bridge.h"

#include <qtnode/runtime.h>

#include <QtCore/QCoreApplication>
#include <QtCore/QDir>
#include <QtCore/QPointer>
#include <QtCore/QScopeGuard>
#include <QtCore/QThread>

namespace qtnode {

using detail::Bridge;
using detail::Call;
using detail::Op;

namespace {

QString baseDirectoryOf(const Runtime::Options &options)
{
    if (!QCoreApplication::instance())
        throw Error(QStringLiteral("make a QCoreApplication before using qtnode"));
    if (options.baseDirectory.isEmpty())
        return QCoreApplication::applicationDirPath();
    const QDir directory(options.baseDirectory);
    if (!directory.exists() || options.baseDirectory.startsWith(QLatin1Char(':'))) {
        throw Error(QStringLiteral("Options::baseDirectory is no folder on disk: ") +
                    options.baseDirectory);
    }
    return directory.absolutePath();
}

Runtime::Options checked(Runtime::Options options)
{
    constexpr int smallestHeap = 16;
    if (options.heapLimitMiB != 0 && options.heapLimitMiB < smallestHeap) {
        throw Error(QStringLiteral("RangeError"),
                    QStringLiteral("Options::heapLimitMiB must be 0 or at least %1, and is %2")
                        .arg(smallestHeap)
                        .arg(options.heapLimitMiB));
    }
    if (options.timeLimit.count() < 0)
        throw Error(QStringLiteral("RangeError"), QStringLiteral("Options::timeLimit is negative"));
    if (options.waitForDebugger && !options.inspectorPort)
        throw Error(QStringLiteral("Options::waitForDebugger needs an inspectorPort"));
    // A script that stands at a breakpoint is not running away.
    if (options.inspectorPort)
        options.timeLimit = {};
    options.baseDirectory = baseDirectoryOf(options);
    return options;
}

} // namespace

Runtime::Runtime(QObject *parent) : Runtime(Options(), parent) {}

Runtime::Runtime(const Options &options, QObject *parent)
    : QObject(parent), m_bridge(Bridge::create(Error()))
{
    m_bridge->start(this, checked(options));
    if (!options.inspectorPort)
        return;
    auto undo = qScopeGuard([this] { m_bridge->close(); });
    const Object inspector = import(QStringLiteral("node:inspector"));
    inspector.call("open", *options.inspectorPort, "127.0.0.1");
    if (inspectorUrl().isEmpty()) {
        throw Error(
            QStringLiteral("the inspector cannot listen on 127.0.0.1:%1. Is the port in use?")
                .arg(*options.inspectorPort));
    }
    if (options.waitForDebugger)
        inspector.call("waitForDebugger");
    undo.dismiss();
}

Runtime::~Runtime()
{
    m_bridge->close();
}

Runtime &Runtime::current()
{
    if (const Bridge *bridge = Bridge::existing(); bridge && bridge->runtime())
        return *bridge->runtime();

    auto *runtime = new Runtime;
    if (runtime->thread() == QCoreApplication::instance()->thread()) {
        static QPointer<Runtime> implicit;
        implicit = runtime;
        // Runs while the application still has its event dispatcher.
        qAddPostRoutine([] { delete implicit.data(); });
    } else {
        connect(runtime->thread(), &QThread::finished, runtime, &QObject::deleteLater);
    }
    return *runtime;
}

Object Runtime::import(const QString &specifier)
{
    const std::shared_ptr<Bridge> bridge = m_bridge;
    const detail::Handle task = [&] {
        Call call(*bridge, Op::Import, bridge->canWait());
        call.text(specifier);
        return call.result<detail::Handle>();
    }();
    return detail::Codec<Object>::from(bridge->await(task, specifier));
}

QFuture<Object> Runtime::importAsync(const QString &specifier)
{
    if (!m_bridge->isOwnThread()) {
        return detail::enqueue<QFuture<Object>>(
            *m_bridge, detail::typed<QFuture<Object>>(Op::ImportAsync), specifier);
    }
    Call call(*m_bridge, Op::ImportAsync, 0, detail::typeId<QFuture<Object>>(*m_bridge));
    call.text(specifier);
    return call.result<QFuture<Object>>();
}

void Runtime::forgetScripts()
{
    Call(*m_bridge, Op::ForgetScripts).result<void>();
}

void Runtime::expose(const QString &name, QObject *object)
{
    if (name.isEmpty())
        throw Error(QStringLiteral("TypeError"), QStringLiteral("expose: the name is empty"));
    detail::expose(*this, detail::Exposed::Object, name, QObject::staticMetaObject, object);
}

Bridge &detail::bridgeOf(Runtime &runtime)
{
    return *runtime.m_bridge;
}

Object Runtime::global()
{
    return Call(*m_bridge, Op::Global).result<Object>();
}

void Runtime::interrupt()
{
    // As a shell reports Ctrl+C.
    constexpr int exitCode = 130;
    // The runtime's own thread may destroy it as soon as it hears of the stop.
    const std::shared_ptr<Bridge> bridge = m_bridge;
    bridge->stop({QStringLiteral("the runtime has been interrupted"), exitCode});
}

QUrl Runtime::inspectorUrl()
{
    const auto url = import(QStringLiteral("node:inspector")).call<std::optional<QString>>("url");
    return QUrl(url.value_or(QString()));
}

bool Runtime::isRunning() const
{
    return m_bridge->isRunning();
}

Runtime::Stats Runtime::stats() const
{
    if (!isRunning())
        return {};
    const std::shared_ptr<Bridge> bridge = m_bridge;
    const int held = Call(*bridge, Op::CountHandles).result<int>();
    return {held + bridge->lentCount};
}

void Runtime::collectGarbage()
{
    m_bridge->collectGarbage();
}

} // namespace qtnode
