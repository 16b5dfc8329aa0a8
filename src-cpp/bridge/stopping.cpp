#include "../embed/loop_driver.h"
#include "bridge.h"

namespace qtnode::detail {

void Bridge::stop(const Stop &how)
{
    const std::lock_guard lock(m_stopMutex);
    if (!m_running)
        return;
    m_stop = how;
    m_stopReason =
        Error(QStringLiteral("Error"), how.reason, {}, QStringLiteral("ERR_QTNODE_STOPPED"));
    m_running = false;
    m_engine->stop();
    // In case no call or turn is under way, at whose end the engine would go.
    post([this] {
        beginCall();
        endCall();
    });
}

void Bridge::close()
{
    m_runtime = nullptr;
    const Stop destroyed{QStringLiteral("the runtime has been destroyed"), std::nullopt};
    if (!isOwnThread()) {
        stop(destroyed);
        return post([self = shared_from_this()] { self->close(); });
    }
    beginCall();
    if (m_running && canWait()) {
        const InScript inScript(*this);
        m_engine->emitExit();
    }
    stop(destroyed);
    s_current = nullptr;
    m_log.clear();
    endCall();
}

void Bridge::tearDown()
{
    const Pin pin(*this);
    m_watchdog.reset();
    m_driver.reset();
    m_sweepTimer.reset();
    std::unique_lock lock(m_stopMutex);
    std::unique_ptr<Engine> engine = std::move(m_engine);
    lock.unlock();
    engine.reset();
    channel.close();
    s_hasEngine = false;
    types.close();
    wrappers.close();

    // What the script did before it stopped is still announced.
    replay();
    m_receivers.abandonAll(m_stopReason);
    while (runQueuedCall()) {
    }
    if (Runtime *runtime = m_runtime; runtime && m_stop.exitCode)
        Q_EMIT runtime->stopped(*m_stop.exitCode);
    m_isTornDown = true;
}

void Bridge::queue(std::function<void()> call)
{
    std::unique_lock lock(m_stopMutex);
    if (!m_running) {
        lock.unlock();
        return call();
    }
    m_queuedCalls.push_back(std::move(call));
    post([this] { runQueuedCall(); });
}

bool Bridge::runQueuedCall()
{
    std::unique_lock lock(m_stopMutex);
    if (m_queuedCalls.empty())
        return false;
    const std::function<void()> call = std::move(m_queuedCalls.front());
    m_queuedCalls.pop_front();
    lock.unlock();
    call();
    return true;
}

} // namespace qtnode::detail
