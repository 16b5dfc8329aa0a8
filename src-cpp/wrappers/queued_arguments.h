#pragma once

#include <QtCore/QObject>
#include <QtCore/QSharedPointer>

#include <deque>
#include <vector>

namespace qtnode::detail {

class Bridge;

/// Holds the wrappers that signals have carried, since Qt does not tell of a queued slot.
///
/// A slot on this thread is waited for. One on another thread is out of sight, and gets some time.
class QueuedArguments
{
public:
    using Leases = std::vector<QSharedPointer<QObject>>;

    explicit QueuedArguments(Bridge &bridge) : m_bridge(bridge) {}

    /// Call it before the signal is emitted.
    void keep(const Leases &leases);
    /// Stops waiting for other threads.
    void releaseDelivered();

private:
    void keepForOtherThreads(Leases leases);
    void age();

    Bridge &m_bridge;
    /// What has been emitted since the event loop last ran.
    std::shared_ptr<Leases> m_undelivered;
    /// Oldest first. The first `m_expiring` go when the timer next fires.
    std::deque<QSharedPointer<QObject>> m_delivered;
    size_t m_expiring = 0;
    bool m_isAging = false;
};

} // namespace qtnode::detail
