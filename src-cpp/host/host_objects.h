#pragma once

#include "../bridge/receiver.h"

#include <QtCore/QHash>
#include <QtCore/QPointer>
#include <QtCore/QVariant>

#include <functional>

namespace qtnode::detail {

class SignalRelay;

/// What any use of a deleted object throws.
Error deletedObjectError();

/// The Qt objects for which scripts have proxies.
///
/// host_objects.cpp has their identity and life, and host_calls.cpp what scripts do with them.
class HostObjects final : public Receiver
{
public:
    explicit HostObjects(Bridge &bridge) : m_bridge(bridge) {}

    void write(Writer &writer, QObject *object);
    /// Throws if the object has been deleted, unless the reader takes null for that.
    QObject *read(Reader &reader) const;

    /// For the bindings. Gives the object an entry, at whose end that instance is released.
    Id bind(QObject *object, Word instance);
    bool isOwned(Id objectId) const;
    void setOwned(Id objectId, bool isOwned);
    void dispose(Id objectId);

    void answer(int topic, Reader &reader, Writer &writer) override;
    void abandon(const Error &reason) override;

private:
    using Leases = std::vector<QSharedPointer<QObject>>;

    struct Entry
    {
        QPointer<QObject> object;
        /// Its key in `m_ids`, which it still needs when the object has gone.
        const QObject *address = nullptr;
        /// Worked out when it crosses, and again if a constructor has changed its class since.
        const QMetaObject *type = nullptr;
        int classId = 0;
        /// The slot and the serial that it has among the bindings' instances.
        Word instance{};
        bool isOwned = false;
        QMetaObject::Connection watch;
        QHash<int, std::shared_ptr<SignalRelay>> relays;
        /// The wrappers that a script has put in each property.
        QHash<int, Leases> leases;
    };

    /// Makes the entry if there is none.
    Id idOf(QObject *object);
    int classIdOf(const QMetaObject &type);
    /// Null if the object has been deleted or disposed.
    QObject *find(Id objectId) const;
    QObject *require(Id objectId) const;
    void remove(Id objectId);
    /// Removes the entry, and tells the adapter.
    void forget(Id objectId);
    void collected(Id objectId);

    void use(HostCall call, Id objectId, int index, Reader &reader, Writer &writer);
    void writeProperty(Id objectId, int index, Reader &reader, Writer &writer);
    void invoke(Id objectId, int index, bool later, Reader &reader, Writer &writer);

    Bridge &m_bridge;
    QHash<const QObject *, Id> m_ids;
    QHash<Id, Entry> m_entries;
    QHash<QByteArray, int> m_classIds;
    QList<QVariantMap> m_classes;
    Id m_lastId = 0;
    int m_lastConnection = 0;
};

} // namespace qtnode::detail
