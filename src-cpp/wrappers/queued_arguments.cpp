#include "queued_arguments.h"

#include "../bridge/bridge.h"

#include <QtCore/QTimer>

namespace qtnode::detail {
namespace {

/// How long a slot on another thread has at least, unless so many more wrappers have been sent.
constexpr std::chrono::seconds otherThreadsTime{2};
constexpr size_t maxDelivered = 10'000;

} // namespace

void QueuedArguments::keep(const Leases &leases)
{
    if (!m_undelivered) {
        m_undelivered = std::make_shared<Leases>();
        // This runs just before the queued slots, and in the same event loop. So the deletion comes
        // after them, even if one runs a loop of its own.
        m_bridge.post([this] {
            auto *marker = new QObject;
            QObject::connect(marker, &QObject::destroyed, marker,
                             [this, bridge = m_bridge.shared_from_this(),
                              batch = std::exchange(m_undelivered, {})] {
                                 keepForOtherThreads(std::move(*batch));
                             });
            marker->deleteLater();
        });
    }
    m_undelivered->insert(m_undelivered->end(), leases.begin(), leases.end());
}

void QueuedArguments::keepForOtherThreads(Leases leases)
{
    if (!m_bridge.isRunning())
        return;
    std::move(leases.begin(), leases.end(), std::back_inserter(m_delivered));
    Leases surplus;
    for (; m_delivered.size() > maxDelivered; m_delivered.pop_front())
        surplus.push_back(std::move(m_delivered.front()));
    m_expiring -= std::min(m_expiring, surplus.size());
    if (!m_isAging)
        age();
}

void QueuedArguments::age()
{
    const Bridge::Pin pin(m_bridge);
    const auto end = m_delivered.begin() + std::ptrdiff_t(m_expiring);
    // They go when the members are in order again, since a slot of `destroyed` may emit.
    const Leases expired(m_delivered.begin(), end);
    m_delivered.erase(m_delivered.begin(), end);
    m_expiring = m_delivered.size();
    m_isAging = m_expiring > 0;
    if (m_isAging)
        QTimer::singleShot(otherThreadsTime, m_bridge.context(), [this] { age(); });
}

void QueuedArguments::releaseDelivered()
{
    m_expiring = 0;
    std::exchange(m_delivered, {}).clear();
}

} // namespace qtnode::detail
