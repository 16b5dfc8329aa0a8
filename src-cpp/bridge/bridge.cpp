#include "bridge.h"

#include "../bindings/bindings.h"
#include "../embed/loop_driver.h"
#include "../host/host_objects.h"
#include "services.h"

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

// As a shell reports a program that ran out of time, or that was killed for its memory.
constexpr int timeLimitExitCode = 124;
constexpr int heapLimitExitCode = 137;

} // namespace

thread_local Bridge *Bridge::s_current = nullptr;
thread_local bool Bridge::s_hasEngine = false;

std::shared_ptr<Bridge> Bridge::create(const Error &reason)
{
    auto bridge = std::make_shared<Bridge>(reason);
    bridge->m_mailbox->setOwner(bridge);
    return bridge;
}

Bridge::Bridge(const Error &reason)
    : channel([this] { deliver(); }), hostObjects(std::make_shared<HostObjects>(*this)),
      bindings(std::make_shared<Bindings>(*this)),
      m_stopReason(reason) // NOLINT(bugprone-throw-keyword-missing): kept, to be thrown later
{
}

Bridge::~Bridge() = default;

Bridge &Bridge::current()
{
    return s_current ? *s_current : *Runtime::current().m_bridge;
}

Bridge *Bridge::existing()
{
    return s_current;
}

void Bridge::start(Runtime *runtime, const Runtime::Options &options)
{
    if (s_current)
        throw Error(QStringLiteral("this thread has a Runtime already; destroy that one first"));
    if (s_hasEngine)
        throw Error(QStringLiteral("a Runtime cannot start inside a call from the one before it"));

    const LoopDriver::Kind driver = LoopDriver::chosenKind();
    initAdapterResource();
    stack = ThreadStack::current();
    bindings->start();
    Engine::Hooks hooks;
    hooks.callBound = [this] { callBound(); };
    hooks.link = [this, options](napi_env__ *env, napi_value__ *exports) {
        channel.link(env, exports, options, stack, bindings->instances.registry != nullptr);
    };
    hooks.exited = [this](int code) {
        stop({QStringLiteral("the runtime has stopped with exit code %1").arg(code), code});
    };
    hooks.outOfMemory = [this, limit = options.heapLimitMiB] {
        const QString what = limit > 0 ? QStringLiteral("its heap limit of %1 MiB").arg(limit)
                                       : QStringLiteral("V8's heap limit");
        stop({QStringLiteral("the runtime has stopped, as it grew past ") + what, heapLimitExitCode,
              true});
    };
    const auto heapLimit = size_t(std::min<quint64>(quint64(options.heapLimitMiB) << 20, SIZE_MAX));
    m_engine = std::make_unique<Engine>(
        Engine::Setup{readResource(QStringLiteral("/qtnode/adapter.js")), &channel.open(), stack,
                      heapLimit, hooks, options.arguments});
    m_driver = std::make_unique<LoopDriver>(driver, *m_engine, [this] { turn(); });
    m_sweepTimer = std::make_unique<QTimer>();
    m_sweepTimer->setSingleShot(true);
    m_sweepTimer->callOnTimeout([this] { turn(false); });
    if (const qint64 limit = options.timeLimit.count(); limit > 0) {
        m_watchdog = std::make_unique<Watchdog>(options.timeLimit, [this, limit] {
            stop({QStringLiteral("the runtime has stopped, as a script ran past its time limit of "
                                 "%1 ms")
                      .arg(limit),
                  timeLimitExitCode, true});
        });
    }
    static_assert(Id(WellKnown::Runtime) == 0, "A receiver's id starts as 0.");
    m_receivers.add(std::make_shared<Services>());
    hostObjects->id = Id(WellKnown::HostObjects);
    m_receivers.add(hostObjects);
    bindings->id = Id(WellKnown::Bindings);
    m_receivers.add(bindings);
    m_self = shared_from_this();
    m_runtime = runtime;
    m_running = true;
    s_current = this;
    s_hasEngine = true;
    requestTurn();
}

void Bridge::throwWrongThread()
{
    throw Error(QStringLiteral("JavaScript can be called only from the thread of its Runtime. "
                               "From another, make a call that returns a QFuture"));
}

void Bridge::requestTurn()
{
    // A posted event, since a host that only calls processEvents() never blocks.
    if (!m_running || m_turnRequested.exchange(true))
        return;
    post([this] {
        m_turnRequested = false;
        turn();
    });
}

void Bridge::runLoop()
{
    sendNotices();
    const InScript inScript(*this);
    if (m_running)
        m_engine->turn();
}

void Bridge::sweep(bool loopHasRun)
{
    try {
        const int pause = Call(*this, Op::Sweep, loopHasRun).result<int>();
        if (pause < 0)
            m_sweepTimer->stop();
        else if (!m_sweepTimer->isActive())
            m_sweepTimer->start(pause);
    } catch (...) {
        if (m_running)
            m_errors.push_back(currentError());
    }
}

void Bridge::turn(bool runsLoop)
{
    if (!m_running)
        return;
    // A callback is running an event loop. Node's must not nest, and endCall() asks for a turn.
    if (m_depth > 0) {
        if (m_watchdog)
            m_watchdog->cancel();
        return m_driver->suspend();
    }

    const Pin pin(*this);
    ++m_depth;
    if (runsLoop)
        runLoop();
    if (m_running && channel.hasWatched())
        sweep(runsLoop);
    --m_depth;
    if (!m_running) {
        if (m_stop.isFault)
            m_errors.push_back(m_stopReason);
        return tearDown();
    }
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
    const Pin pin(*this);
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
    const Pin pin(*this);
    // Each round may free what only the finalizers of the round before were holding.
    for (int before = -1; m_running;) {
        wrappers.hurry();
        if (!m_running)
            break;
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
    m_receivers.add(receiver);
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
    if (Runtime *runtime = m_runtime; runtime && runtime->isSignalConnected(signal))
        Q_EMIT runtime->errorOccurred(error);
    else
        log(error);
}

void Bridge::log(const Error &error)
{
    qCWarning(lcRuntime) << error;
}

} // namespace qtnode::detail
