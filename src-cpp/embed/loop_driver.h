#pragma once

#include <QtCore/QSocketNotifier>
#include <QtCore/QTimer>

#include <functional>

namespace qtnode::detail {

class Engine;

/// Makes Qt's event loop sleep on Node's too: one descriptor and one timer, and no polling.
class LoopDriver
{
public:
    /// `ready` may destroy the driver.
    LoopDriver(const Engine &engine, const std::function<void()> &ready);

    /// Waits for what the loop expects now. Call it after each turn.
    void arm();
    /// Stops waiting until arm(). A ready descriptor that nobody serves would spin a nested loop.
    void suspend();

private:
    const Engine &m_engine;
    QSocketNotifier m_notifier;
    QTimer m_timer;
};

} // namespace qtnode::detail
