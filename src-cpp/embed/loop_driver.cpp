#include "loop_driver.h"

#include "engine.h"

#ifdef Q_OS_WIN
#error "On Windows, libuv's loop has no descriptor for Qt to wait on."
#endif

namespace qtnode::detail {

LoopDriver::LoopDriver(const Engine &engine, const std::function<void()> &ready)
    : m_engine(engine), m_notifier(engine.descriptor(), QSocketNotifier::Read)
{
    m_timer.setSingleShot(true);
    m_timer.setTimerType(Qt::PreciseTimer);
    QObject::connect(&m_notifier, &QSocketNotifier::activated, &m_notifier, ready);
    QObject::connect(&m_timer, &QTimer::timeout, &m_timer, ready);
}

void LoopDriver::arm()
{
    m_notifier.setEnabled(true);
    if (const int timeout = m_engine.timeout(); timeout >= 0)
        m_timer.start(timeout);
    else
        m_timer.stop();
}

void LoopDriver::suspend()
{
    m_notifier.setEnabled(false);
    m_timer.stop();
}

} // namespace qtnode::detail
