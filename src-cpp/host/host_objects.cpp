#include "host_objects.h"

#include "../bindings/bindings.h"
#include "../bridge/bridge.h"
#include "../wrappers/frontend.h"
#include "class_description.h"
#include "signal_relay.h"

#include <qtnode/detail/call.h>

#include <QtCore/QThread>

namespace qtnode::detail {

Error deletedObjectError()
{
    return {QStringLiteral("Error"),
            QStringLiteral("the Qt object has been deleted"),
            {},
            QStringLiteral("ERR_QTNODE_DISPOSED")};
}

int HostObjects::classIdOf(const QMetaObject &type)
{
    // By name, since QML gives each of its objects a meta-object of its own, and reuses the memory.
    const QByteArray key = type.className() + (' ' + QByteArray::number(type.propertyCount())) +
                           ' ' + QByteArray::number(type.methodCount());
    if (const auto known = m_classIds.constFind(key); known != m_classIds.cend())
        return *known;
    const QVariantMap description = describeClass(m_bridge, type);
    m_classes.append(description);
    return m_classIds[key] = int(m_classes.size()) - 1;
}

Id HostObjects::idOf(QObject *object)
{
    Id objectId = m_ids.value(object);
    // A new object may stand where one stood whose end has yet to be heard of.
    if (find(objectId) != object) {
        Entry entry;
        entry.object = object;
        entry.address = object;
        objectId = m_ids[object] = ++m_lastId;
        // Two steps through the event loop, so that a script's listener to `destroyed` runs first.
        entry.watch = QObject::connect(
            object, &QObject::destroyed, m_bridge.context(),
            [this, objectId] { m_bridge.post([this, objectId] { forget(objectId); }); },
            Qt::QueuedConnection);
        m_entries.insert(objectId, entry);
    }
    return objectId;
}

void HostObjects::write(Writer &writer, QObject *object)
{
    const Id objectId = idOf(object);
    const QMetaObject *type = object->metaObject();
    const QMetaObject *former = m_entries[objectId].type;
    // An event filter sees objects while their constructors run, and their destructors.
    if (!former || (former != type && type->inherits(former))) {
        const int classId = classIdOf(*type);
        m_entries[objectId].type = type;
        m_entries[objectId].classId = classId;
    }
    writer.word(Tag::Host, m_entries[objectId].classId);
    writer.raw(objectId);
}

Id HostObjects::bind(QObject *object, Word instance)
{
    const Id objectId = idOf(object);
    m_entries[objectId].instance = instance;
    return objectId;
}

bool HostObjects::isOwned(Id objectId) const
{
    const auto entry = m_entries.constFind(objectId);
    return entry != m_entries.cend() && entry->isOwned;
}

void HostObjects::setOwned(Id objectId, bool isOwned)
{
    if (const auto entry = m_entries.find(objectId); entry != m_entries.end())
        entry->isOwned = isOwned;
}

QObject *HostObjects::read(Reader &reader) const
{
    reader.word(Tag::Host);
    Id objectId = 0;
    std::memcpy(&objectId, reader.block(sizeof objectId), sizeof objectId);
    QObject *object = reader.nullsDeleted ? find(objectId) : require(objectId);
    if (object && reader.qmlEngine && object->thread() == QThread::currentThread())
        Frontend::instance()->introduce(reader, object);
    return object;
}

QObject *HostObjects::find(Id objectId) const
{
    const auto entry = m_entries.constFind(objectId);
    return entry == m_entries.cend() ? nullptr : entry->object.data();
}

QObject *HostObjects::require(Id objectId) const
{
    if (QObject *object = find(objectId))
        return object;
    throw deletedObjectError();
}

void HostObjects::remove(Id objectId)
{
    const Entry entry = m_entries.take(objectId);
    QObject::disconnect(entry.watch);
    if (m_ids.value(entry.address) == objectId)
        m_ids.remove(entry.address);
    bound::Instances &instances = m_bridge.bindings->instances;
    if (bound::Instance *instance = instances.find(entry.instance.a, entry.instance.b))
        instances.release(*instance);
}

void HostObjects::forget(Id objectId)
{
    const auto keepAlive = m_bridge.shared_from_this();
    try {
        Call call(m_bridge, Op::HostObjectGone);
        remove(objectId);
        call.raw(objectId);
        call.result<void>();
    } catch (...) {
        if (m_bridge.isRunning())
            m_bridge.report(currentError());
    }
}

void HostObjects::dispose(Id objectId)
{
    QObject *object = find(objectId);
    if (!object)
        return;
    Entry &entry = m_entries[objectId];
    if (!entry.isOwned) {
        throw Error(QStringLiteral("TypeError"),
                    QStringLiteral("dispose: this %1 belongs to the host")
                        .arg(QString::fromUtf8(object->metaObject()->className())));
    }
    // Later, since the script may be running from one of the object's own events.
    entry.object.clear();
    object->deleteLater();
}

void HostObjects::collected(Id objectId)
{
    const QObject *object = find(objectId);
    if (!object || !m_entries[objectId].isOwned || object->parent())
        return remove(objectId);
    // The entry stays until the object has gone, and with it what the object points at.
    dispose(objectId);
}

void HostObjects::answer(int topic, Reader &reader, Writer &writer)
{
    const Id objectId = reader.number();
    const int n = reader.word(Tag::Int);
    reader.word(Tag::List);
    switch (const auto call = HostCall(topic)) {
    case HostCall::Describe:
        return detail::write(writer, m_classes.value(n));
    case HostCall::QtEnums:
        return detail::write(writer, describeEnums(Qt::staticMetaObject));
    case HostCall::IsAlive:
        return detail::write(writer, find(objectId) != nullptr);
    case HostCall::Own:
        require(objectId);
        m_entries[objectId].isOwned = true;
        return;
    case HostCall::Dispose:
        return dispose(objectId);
    case HostCall::Collected:
        return collected(objectId);
    case HostCall::Connect: {
        const QObject *sender = require(objectId);
        const QMetaMethod signal = publicSignal(sender, n);
        m_entries[objectId].relays.insert(
            ++m_lastConnection, std::make_shared<SignalRelay>(sender, signal, reader.handle()));
        return detail::write(writer, m_lastConnection);
    }
    case HostCall::Disconnect:
        if (const auto entry = m_entries.find(objectId); entry != m_entries.end())
            entry->relays.remove(n);
        return;
    default:
        return use(call, objectId, n, reader, writer);
    }
}

void HostObjects::abandon(const Error & /*reason*/)
{
    m_ids.clear();
    QHash<Id, Entry> entries = std::exchange(m_entries, {});
    for (Entry &entry : entries) {
        QObject::disconnect(entry.watch);
        entry.relays.clear();
    }
    for (const Entry &entry : std::as_const(entries)) {
        QObject *object = entry.object;
        if (!entry.isOwned || !object || object->parent())
            continue;
        if (SignalRelay::isRelaying() || object->thread() != QThread::currentThread())
            object->deleteLater();
        else
            delete object;
    }
    // Only now, since those objects may have pointed at these.
    m_bridge.bindings->instances.clear();
}

} // namespace qtnode::detail
