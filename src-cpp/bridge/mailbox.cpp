#include "mailbox.h"

#include <QtCore/QCoreApplication>
#include <QtCore/QThread>

namespace qtnode::detail {

void Mailbox::Deleter::operator()(Mailbox *mailbox) const
{
    if (mailbox->hasThreadEnded() || mailbox->thread() == QThread::currentThread())
        delete mailbox;
    else
        mailbox->deleteLater();
}

Mailbox::Mailbox()
{
    thread_local std::shared_ptr<bool> token;
    if (!token) {
        token = std::make_shared<bool>();
        // QThread::wait() returns before the thread's variables are destroyed.
        QThread *thread = QThread::currentThread();
        connect(
            thread, &QThread::finished, thread,
            [weak = std::weak_ptr(token)] {
                if (!weak.expired())
                    token.reset();
            },
            Qt::ConnectionType(Qt::DirectConnection | Qt::SingleShotConnection));
    }
    m_thread = token;
}

void Mailbox::post(std::function<void()> work)
{
    const std::lock_guard lock(m_mutex);
    m_work.push_back(std::move(work));
    // An event for each, so that work keeps its place among the thread's other events.
    QCoreApplication::postEvent(this, new QEvent(QEvent::User));
}

void Mailbox::customEvent(QEvent * /*event*/)
{
    const std::shared_ptr<void> owner = m_owner.lock();
    std::unique_lock lock(m_mutex);
    if (!owner || m_work.empty())
        return;
    const std::function<void()> work = std::move(m_work.front());
    m_work.pop_front();
    lock.unlock();
    work();
}

} // namespace qtnode::detail
