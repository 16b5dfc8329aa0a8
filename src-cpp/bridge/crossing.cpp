#include "../bindings/bindings.h"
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

void Bridge::endCall()
{
    if (--m_depth > 0)
        return;
    if (!m_running && m_engine)
        return tearDown();
    // The call may have queued promise jobs or started timers.
    if (!m_turnRequested.load(std::memory_order_relaxed))
        requestTurn();
    channel.shrink();
    // A call from a slot queues its news behind what is waiting, which keeps the order and the
    // stack flat.
    if (hasNews() && !isReplaying())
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
    const Caller caller = m_depth != 1    ? Caller::Nested
                          : isReplaying() ? Caller::Slot
                                          : Caller::Outermost;
    channel.words()[start] = {int(op), int(caller)};
    channel.setCrossing(start);
    const InScript inScript(*this);
    const bool finished = m_engine->enter();
    if (!m_running)
        throw Error(m_stopReason);
    // The adapter catches all else, and answers with it.
    if (!finished)
        throw stackOverflowError();
    const qsizetype answer = channel.crossing();
    if (const qsizetype entries = channel.entries(); entries != 0)
        takeEntries(entries, false);
    return answer;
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
    listEdits.flush();
}

void Bridge::deliver()
{
    // If that turn comes before this returns, a callback is running an event loop, whose time is
    // not the script's.
    if (m_watchdog)
        requestTurn();
    takeEntries(channel.crossing(), true);
    if (m_watchdog && !canWait())
        m_watchdog->start();
}

void Bridge::callBound()
{
    if (Q_UNLIKELY(m_watchdog))
        requestTurn();
    bindings->call(channel.crossing());
    if (Q_UNLIKELY(m_watchdog) && !canWait())
        m_watchdog->start();
}

void Bridge::takeEntries(qsizetype start, bool scriptIsWaiting)
{
    const qsizetype end = channel.top();
    const Word *words = channel.words();
    Writer writer(*this);
    try {
        for (qsizetype at = start; at >= 0 && at + 2 < end && m_running;) {
            if (const qsizetype taken = m_log.pushSmall(words + at, end - at); taken > 0) {
                at += taken;
                continue;
            }
            const Word head = words[at];
            Id id = 0;
            std::memcpy(&id, words + at + 1, sizeof id);
            Reader reader(*this, at + 2);
            at = reader.messageEnd();
            if (Delivery(head.a) == Delivery::Later)
                m_log.push(id, head.b, reader.toPacket());
            else if (const Receivers::Use receiver(m_receivers, id); receiver)
                receiver->answer(head.b, reader, writer);
        }
    } catch (...) {
        channel.setTop(end);
        try {
            if (!scriptIsWaiting)
                throw;
            writer.error(currentError());
        } catch (...) {
            channel.setTop(end);
            m_errors.push_back(currentError());
        }
    }
    // A callback may have connected to a getter, which must be watched before the script goes on.
    sendNotices();
}

bool Bridge::isReplaying() const
{
    return m_replayLevel >= 0 && m_replayLevel == QThread::currentThread()->loopLevel();
}

void Bridge::replay()
{
    const Pin pin(*this);
    const QScopedValueRollback replaying(m_replayLevel, QThread::currentThread()->loopLevel());
    while (hasNews()) {
        bool announcing = false;
        try {
            if (!m_log.isEmpty()) {
                ChangeLog::Entry entry;
                m_log.pop(entry);
                Reader reader = entry.size < 0 ? Reader(*this, m_log.takeLarge())
                                               : Reader(*this, entry.words.data(), entry.size);
                announcing = entry.receiver == Id(WellKnown::Runtime);
                if (const Receivers::Use receiver(m_receivers, entry.receiver); receiver)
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
