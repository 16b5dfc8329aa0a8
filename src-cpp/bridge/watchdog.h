#pragma once

#include <QtCore/QtGlobal>

#include <chrono>
#include <condition_variable>
#include <functional>
#include <mutex>
#include <optional>
#include <thread>

namespace qtnode::detail {

/// A clock on a thread of its own, which sleeps while the clock is not running.
class Watchdog
{
public:
    /// `expired` runs on that thread, once.
    Watchdog(std::chrono::milliseconds limit, std::function<void()> expired);
    ~Watchdog();
    Q_DISABLE_COPY_MOVE(Watchdog)

    /// Starts the clock from zero. Returns false, and does nothing, if it is running.
    bool start();
    void cancel();

private:
    using Clock = std::chrono::steady_clock;

    /// Returns false if the watchdog is being destroyed.
    bool waitForExpiry();

    const std::chrono::milliseconds m_limit;
    std::mutex m_mutex;
    std::condition_variable m_wake;
    std::optional<Clock::time_point> m_deadline;
    /// Otherwise the thread is waiting for an earlier deadline, and will then see the new one.
    bool m_isIdle = false;
    bool m_isEnding = false;
    std::thread m_thread;
};

} // namespace qtnode::detail
