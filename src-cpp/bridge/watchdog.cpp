#include "watchdog.h"

#include <utility>

namespace qtnode::detail {

Watchdog::Watchdog(std::chrono::milliseconds limit, std::function<void()> expired)
    // A year, since the clock's nanoseconds would overflow on milliseconds::max().
    : m_limit(std::min<std::chrono::milliseconds>(limit, std::chrono::hours(24 * 365))),
      m_thread([this, expired = std::move(expired)] {
          if (waitForExpiry())
              expired();
      })
{
}

Watchdog::~Watchdog()
{
    {
        const std::lock_guard lock(m_mutex);
        m_isEnding = true;
    }
    m_wake.notify_one();
    m_thread.join();
}

bool Watchdog::start()
{
    const std::lock_guard lock(m_mutex);
    if (m_deadline)
        return false;
    m_deadline = Clock::now() + m_limit;
    if (std::exchange(m_isIdle, false))
        m_wake.notify_one();
    return true;
}

void Watchdog::cancel()
{
    const std::lock_guard lock(m_mutex);
    m_deadline.reset();
}

bool Watchdog::waitForExpiry()
{
    std::unique_lock lock(m_mutex);
    while (!m_isEnding) {
        m_isIdle = !m_deadline;
        if (m_isIdle)
            m_wake.wait(lock);
        else if (const Clock::time_point deadline = *m_deadline; Clock::now() < deadline)
            m_wake.wait_until(lock, deadline);
        else
            return true;
    }
    return false;
}

} // namespace qtnode::detail
