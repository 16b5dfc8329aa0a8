#pragma once

#include "receiver.h"

#include <QtCore/QHash>

namespace qtnode::detail {

/// A bridge's receivers, by id. One that is removed while in use lasts until that use ends.
class Receivers
{
    /// Hashed in line, which a double is not.
    static quint64 keyOf(Id id)
    {
        quint64 key = 0;
        std::memcpy(&key, &id, sizeof key);
        return key;
    }

public:
    /// Cheaper than a shared pointer, which would count atomically.
    class Use
    {
    public:
        Use(Receivers &receivers, Id id) : m_receiver(receivers.find(id))
        {
            if (m_receiver)
                ++m_receiver->m_uses;
        }

        ~Use()
        {
            if (m_receiver && --m_receiver->m_uses == 0 && m_receiver->m_removed)
                std::exchange(m_receiver->m_removed, {});
        }

        Q_DISABLE_COPY_MOVE(Use)

        explicit operator bool() const { return m_receiver; }
        Receiver *operator->() const { return m_receiver; }

    private:
        Receiver *m_receiver;
    };

    void add(const std::shared_ptr<Receiver> &receiver)
    {
        remove(receiver->id);
        m_table.insert(keyOf(receiver->id), receiver);
    }

    void remove(Id id)
    {
        m_last = nullptr;
        // Destroyed only once the table is whole again, since that may run the user's destructors.
        keepIfUsed(m_table.take(keyOf(id)));
    }

    void abandonAll(const Error &reason)
    {
        m_last = nullptr;
        for (const std::shared_ptr<Receiver> &receiver : std::exchange(m_table, {})) {
            keepIfUsed(receiver);
            receiver->abandon(reason);
        }
    }

private:
    Receiver *find(Id id)
    {
        if (!m_last || m_last->id != id) {
            const auto found = m_table.constFind(keyOf(id));
            m_last = found == m_table.cend() ? nullptr : found->get();
        }
        return m_last;
    }

    static void keepIfUsed(const std::shared_ptr<Receiver> &receiver)
    {
        if (receiver && receiver->m_uses > 0)
            receiver->m_removed = receiver;
    }

    QHash<quint64, std::shared_ptr<Receiver>> m_table;
    /// Most entries are for the receiver of the one before.
    Receiver *m_last = nullptr;
};

} // namespace qtnode::detail
