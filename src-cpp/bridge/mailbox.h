#pragma once

#include <QtCore/QObject>

#include <deque>
#include <functional>
#include <memory>
#include <mutex>

namespace qtnode::detail {

/// Runs work from the event loop of the thread that made it, for as long as its owner lives.
class Mailbox final : public QObject
{
public:
    /// The owner's last reference may go on any thread, even while an event is on its way.
    struct Deleter
    {
        void operator()(Mailbox *mailbox) const;
    };

    Mailbox();
    /// The owner is held while work runs.
    void setOwner(std::weak_ptr<void> owner) { m_owner = std::move(owner); }
    bool hasThreadEnded() const { return m_thread.expired(); }
    /// Any thread may call it.
    void post(std::function<void()> work);

private:
    void customEvent(QEvent *event) override;

    std::weak_ptr<void> m_owner;
    /// Expires when the thread ends.
    std::weak_ptr<void> m_thread;
    std::mutex m_mutex;
    std::deque<std::function<void()>> m_work;
};

} // namespace qtnode::detail
