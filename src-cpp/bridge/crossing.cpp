#include "bridge.h"

#include <qtnode/detail/call.h>

#include <QtCore/QDebug>
#include <QtCore/QScopedValueRollback>
#include <QtCore/QThread>

namespace qtnode::detail {

Error stackOverflowError()
{
    return {QStringLiteral("RangeError"), QStringLiteral("Maximum call stack size exceeded")};
}

void Bridge::beginCall()
{
    ++m_depth;
    sendNotices();
}

void Bridge::endCall()
{
    if (--m_depth > 0)
        return;
    if (!m_running && m_engine)
        return tearDown();
    // The call may have queued promise jobs or started timers.
    requestTurn();
    channel.shrink();
    // A call from a slot queues its news behind what is waiting, which keeps the order and the
    // stack flat.
    if ((!m_log.empty() || !m_errors.empty() || wrappers.hasSuspects()) && !isReplaying())
        replay();
}

void Bridge::endCallQuietly()
{
    if (--m_depth > 0)
        return;
    requestTurn();
}

qsizetype Bridge::enter(qsizetype start, Op op)
{
    if (!m_running)
        throw Error(m_stopReason);
    if (!stack.hasRoomToEnter())
        throw stackOverflowError();
    channel.at(start) = {int(op), m_depth == 1};
    channel.setCrossing(start);
    const InScript inScript(*this);
    const bool finished = m_engine->enter();
    if (!m_running)
        throw Error(m_stopReason);
    // The adapter catches all else, and answers with it.
    if (!finished)
        throw stackOverflowError();
    return channel.crossing();
}

void Bridge::notice(int handle, int topic)
{
    if (!m_running)
        return;
    {
        const std::lock_guard lock(m_noticeMutex);
        m_notices.push_back({handle, topic});
        m_hasNotices = true;
    }
    requestTurn();
}

void Bridge::sendNotices()
{
    // Near the end of the stack they wait, since a refused call would lose them.
    if (!m_hasNotices.load(std::memory_order_acquire) || !m_running || !stack.hasRoomToEnter(4096))
        return;
    std::vector<Word> notices;
    {
        const std::lock_guard lock(m_noticeMutex);
        notices.swap(m_notices);
        m_hasNotices = false;
    }
    try {
        Call call(*this, Op::Notices, int(notices.size()));
        std::copy(notices.begin(), notices.end(), call.reserve(qsizetype(notices.size())));
        call.result<void>();
    } catch (...) {
        if (m_running)
            m_errors.push_back(currentError());
    }
}

void Bridge::deliver()
{
    const qsizetype end = channel.top();
    Writer writer(*this);
    // If that turn comes before this returns, a callback is running an event loop, whose time is
    // not the script's.
    if (m_watchdog)
        requestTurn();
    try {
        for (qsizetype at = channel.crossing(); at >= 0 && at + 2 < end && m_running;) {
            const Word head = channel.at(at);
            Id id = 0;
            std::memcpy(&id, &channel.at(at + 1), sizeof id);
            Reader reader(*this, at + 2);
            at = reader.messageEnd();
            if (Delivery(head.a) == Delivery::Later)
                m_log.push_back({id, head.b, reader.toPacket()});
            else if (const auto receiver = m_receivers.value(id))
                receiver->answer(head.b, reader, writer);
        }
    } catch (...) {
        channel.setTop(end);
        try {
            writer.error(currentError());
        } catch (...) {
            channel.setTop(end);
            m_errors.push_back(currentError());
        }
    }
    // A callback may have connected to a getter, which must be watched before the script goes on.
    sendNotices();
    if (m_watchdog && !canWait())
        m_watchdog->start();
}

bool Bridge::isReplaying() const
{
    return m_replayLevel >= 0 && m_replayLevel == QThread::currentThread()->loopLevel();
}

void Bridge::replay()
{
    const auto keepAlive = shared_from_this();
    const QScopedValueRollback replaying(m_replayLevel, QThread::currentThread()->loopLevel());
    while (!m_log.empty() || !m_errors.empty() || wrappers.hasSuspects()) {
        bool announcing = false;
        try {
            if (!m_log.empty()) {
                Entry entry = std::move(m_log.front());
                m_log.pop_front();
                Reader reader(*this, std::move(entry.packet));
                announcing = entry.receiver == Id(WellKnown::Runtime);
                if (const auto receiver = m_receivers.value(entry.receiver))
                    receiver->receive(entry.topic, reader);
            } else if (!m_errors.empty()) {
                const Error error = m_errors.front();
                m_errors.pop_front();
                announcing = true;
                announce(error);
            } else {
                wrappers.collect();
            }
        } catch (...) {
            // A slot that throws must not cost the others their signals.
            if (announcing)
                qWarning() << "A slot of Runtime::errorOccurred threw" << currentError();
            else
                m_errors.push_back(currentError());
        }
    }
}

} // namespace qtnode::detail
