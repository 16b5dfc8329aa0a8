#include "bridge.h"

#include "../embed/loop_driver.h"
#include "../host/host_objects.h"
#include "services.h"

#include <qtnode/runtime.h>

#include <QtCore/QLoggingCategory>
#include <QtCore/QMetaMethod>
#include <QtCore/QScopeGuard>
#include <QtCore/QScopedValueRollback>

// Q_INIT_RESOURCE must stand outside any namespace.
static void initAdapterResource()
{
    Q_INIT_RESOURCE(qtnode_adapter);
}

namespace qtnode::detail {
namespace {

Q_LOGGING_CATEGORY(lcRuntime, "qtnode")

/// The bridge whose Runtime lives on this thread.
thread_local Bridge *threadBridge = nullptr;
/// An engine stays until its JavaScript has unwound, even if its Runtime has gone.
thread_local bool threadHasEngine = false;

} // namespace

Bridge::Bridge(const Error &reason)
    : channel([this] { deliver(); }), hostObjects(std::make_shared<HostObjects>(*this)),
      m_stopReason(reason) // NOLINT(bugprone-throw-keyword-missing): kept, to be thrown later
{
}

Bridge::~Bridge() = default;

Bridge &Bridge::current()
{
    return threadBridge ? *threadBridge : *Runtime::current().m_bridge;
}

Bridge *Bridge::existing()
{
    return threadBridge;
}

void Bridge::start(Runtime *runtime, const QString &baseDirectory)
{
    if (threadBridge)
        throw Error(QStringLiteral("this thread has a Runtime already; destroy that one first"));
    if (threadHasEngine)
        throw Error(QStringLiteral("a Runtime cannot start inside a call from the one before it"));

    initAdapterResource();
    Engine::Hooks hooks;
    hooks.link = [this, baseDirectory](napi_env__ *env, napi_value__ *exports) {
        channel.link(env, exports, baseDirectory);
    };
    hooks.exited = [this](int code) {
        m_exitCode = code;
        halt(QStringLiteral("the runtime has stopped with exit code %1").arg(code));
    };
    auto engine =
        std::make_unique<Engine>(readResource(QStringLiteral("/qtnode/adapter.js")), hooks);
    channel.open();

    m_engine = std::move(engine);
    m_driver = std::make_unique<LoopDriver>(*m_engine, [this] { turn(); });
    m_receivers.insert(Id(WellKnown::Runtime), std::make_shared<Services>());
    m_receivers.insert(Id(WellKnown::HostObjects), hostObjects);
    m_runtime = runtime;
    m_running = true;
    threadBridge = this;
    threadHasEngine = true;
    requestTurn();
}

void Bridge::close()
{
    beginCall();
    m_runtime = nullptr;
    if (m_running && canWait()) {
        const QScopedValueRollback inScript(m_scriptDepth, m_scriptDepth + 1);
        m_engine->emitExit();
    }
    if (m_running && !canWait())
        m_engine->stop();
    if (m_running)
        halt(QStringLiteral("the runtime has been destroyed"));
    threadBridge = nullptr;
    m_log.clear();
    endCall();
}

void Bridge::halt(const QString &reason)
{
    m_running = false;
    m_stopReason = Error(QStringLiteral("Error"), reason, {}, QStringLiteral("ERR_QTNODE_STOPPED"));
    channel.close();
}

void Bridge::tearDown()
{
    m_driver.reset();
    m_engine.reset();
    threadHasEngine = false;
    types.close();

    // What the script did before it stopped is still announced.
    replay();
    for (const auto &receiver : std::exchange(m_receivers, {}))
        receiver->abandon(m_stopReason);
    if (m_runtime && m_exitCode)
        Q_EMIT m_runtime->stopped(*m_exitCode);
}

void Bridge::checkThread() const
{
    if (!isOwnThread())
        throw Error(QStringLiteral("JavaScript can be called only from the thread of its Runtime"));
}

void Bridge::post(std::function<void()> work)
{
    QMetaObject::invokeMethod(&m_context, std::move(work), Qt::QueuedConnection);
}

void Bridge::requestTurn()
{
    // A posted event, since a host that only calls processEvents() never blocks.
    if (!m_running || m_turnRequested.load(std::memory_order_relaxed) ||
        m_turnRequested.exchange(true))
        return;
    post([this] {
        m_turnRequested = false;
        turn();
    });
}

void Bridge::runLoop()
{
    sendNotices();
    const QScopedValueRollback inScript(m_scriptDepth, m_scriptDepth + 1);
    if (m_running)
        m_engine->turn();
}

void Bridge::turn()
{
    if (!m_running)
        return;
    // A callback is running an event loop. Node's must not nest, and endCall() asks for a turn.
    if (m_depth > 0)
        return m_driver->suspend();

    const auto keepAlive = shared_from_this();
    ++m_depth;
    runLoop();
    --m_depth;
    if (!m_running)
        return tearDown();
    m_driver->arm();
    try {
        if (channel.isLogPending())
            Call(*this, Op::Flush).result<void>();
    } catch (...) {
        m_errors.push_back(currentError());
    }
    replay();
}

Handle Bridge::await(const Handle &task, const QString &what)
{
    const auto keepAlive = shared_from_this();
    beginCall();
    const auto end = qScopeGuard([this] { endCall(); });
    const auto outcome = [&] { return Call(task, Op::Outcome).result<std::optional<Handle>>(); };

    std::optional<Handle> result = outcome();
    if (!result && !canWait())
        throw Error(what + QStringLiteral(" has a top-level await, so it cannot load inside a call "
                                          "from JavaScript. Use it once beforehand"));
    for (bool hasWork = true; !result;) {
        runLoop();
        result = outcome();
        if (result)
            break;
        if (!hasWork)
            throw Error(what + QStringLiteral(" awaits something that Node's loop alone will never "
                                              "finish"));
        const QScopedValueRollback inScript(m_scriptDepth, m_scriptDepth + 1);
        hasWork = m_engine->waitForWork();
    }
    return *result;
}

void Bridge::collectGarbage()
{
    checkThread();
    const auto keepAlive = shared_from_this();
    // Each round may free what only the finalizers of the round before were holding.
    for (int before = -1; m_running;) {
        const int handles = Call(*this, Op::CountHandles).result<int>() + lentCount;
        if (std::exchange(before, handles) == handles || !m_running)
            break;
        m_engine->collectGarbage();
        // V8 runs finalizers as a task, and that task may queue another.
        turn();
        turn();
    }
}

void Bridge::enlist(const std::shared_ptr<Receiver> &receiver)
{
    if (!m_running)
        throw Error(m_stopReason);
    if (receiver->id == 0)
        receiver->id = ++m_lastId;
    m_receivers.insert(receiver->id, receiver);
}

void Bridge::dismiss(Id id)
{
    // Destroyed only once the table is whole again, since that may run the user's destructors.
    const auto receiver = m_receivers.take(id);
}

void Bridge::report(const Error &error)
{
    m_errors.push_back(error);
    if (m_depth == 0 && !isReplaying())
        replay();
}

void Bridge::announce(const Error &error)
{
    static const QMetaMethod signal = QMetaMethod::fromSignal(&Runtime::errorOccurred);
    if (m_runtime && m_runtime->isSignalConnected(signal))
        Q_EMIT m_runtime->errorOccurred(error);
    else
        qCWarning(lcRuntime) << error;
}

} // namespace qtnode::detail
