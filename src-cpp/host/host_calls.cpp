#include "../bridge/bridge.h"
#include "class_description.h"
#include "host_objects.h"

#include <qtnode/detail/call.h>

#include <QtCore/QMetaProperty>
#include <QtCore/QThread>

namespace qtnode::detail {
namespace {

using HostWork = std::function<QVariant(QObject *)>;

/// Fails its promise if Qt drops the call, as it does when the object is deleted first.
struct QueuedOutcome
{
    QueuedOutcome() { promise.start(); }
    Q_DISABLE_COPY_MOVE(QueuedOutcome)

    ~QueuedOutcome()
    {
        if (!hasRun)
            promise.setException(deletedObjectError());
        promise.finish();
    }

    QPromise<QVariant> promise;
    bool hasRun = false;
};

/// Writes what `work` returns, or a promise of that if it must run from the object's event loop.
void runOn(QObject *object, bool later, Writer &writer, HostWork work)
{
    writer.qmlContext = object->thread() == QThread::currentThread() ? object : nullptr;
    if (writer.qmlContext && !later) {
        const QPointer<QObject> alive(object);
        const QVariant result = work(object);
        writer.qmlContext = alive;
        return write(writer, result);
    }
    auto outcome = std::make_shared<QueuedOutcome>();
    write(writer, outcome->promise.future());
    QMetaObject::invokeMethod(
        object,
        [object, outcome = std::move(outcome), work = std::move(work)] {
            outcome->hasRun = true;
            try {
                outcome->promise.addResult(work(object));
            } catch (...) {
                outcome->promise.setException(currentError());
            }
        },
        Qt::QueuedConnection);
}

/// Values on their way to an object, whose QObjects may be deleted before they arrive.
class Arguments
{
public:
    void read(Reader &reader, QMetaType type)
    {
        const QVariant &value = values.emplace_back(readMetaType(reader, type));
        if (QObject *object = (value.metaType().flags() & QMetaType::PointerToQObject)
                                  ? value.value<QObject *>()
                                  : nullptr)
            m_objects.append(object);
        m_leases = reader.leases;
    }

    void check() const
    {
        if (m_objects.contains(nullptr))
            throw Error(
                QStringLiteral("an argument has been deleted before the call could be made"));
    }

    QVariantList values;

private:
    QList<QPointer<QObject>> m_objects;
    std::vector<QSharedPointer<QObject>> m_leases;
};

/// Where a meta-call finds a value. A QVariant parameter is the variant itself.
void *addressOf(QVariant &value, QMetaType type)
{
    return type.id() == QMetaType::QVariant ? &value : value.data();
}

/// Breadth first, so that the nearest comes first.
QObjectList descendantsOf(const QObject *object, const std::optional<QString> &name)
{
    QObjectList all = object->children();
    for (qsizetype i = 0; i < all.size(); ++i)
        all += all[i]->children();
    all.removeIf([&](const QObject *child) { return name && child->objectName() != *name; });
    return all;
}

} // namespace

void HostObjects::use(HostCall call, Id objectId, int index, Reader &reader, Writer &writer)
{
    QObject *object = require(objectId);
    switch (call) {
    case HostCall::Read:
        return runOn(object, false, writer,
                     [property = scriptableProperty(object, index)](QObject *self) {
                         return property.read(self);
                     });
    case HostCall::Write:
        return writeProperty(objectId, index, reader, writer);
    case HostCall::Parent:
        return runOn(object, false, writer,
                     [](QObject *self) { return QVariant::fromValue(self->parent()); });
    case HostCall::Children:
        return runOn(object, false, writer,
                     [](QObject *self) { return QVariant::fromValue(self->children()); });
    case HostCall::FindChildren:
        return runOn(object, false, writer,
                     [name = detail::read<std::optional<QString>>(reader)](QObject *self) {
                         return QVariant::fromValue(descendantsOf(self, name));
                     });
    default:
        return invoke(objectId, index, call == HostCall::InvokeLater, reader, writer);
    }
}

void HostObjects::writeProperty(Id objectId, int index, Reader &reader, Writer &writer)
{
    const QMetaProperty property = scriptableProperty(require(objectId), index);
    Arguments arguments;
    arguments.read(reader, property.metaType());
    QObject *object = require(objectId);
    // A wrapper lives while a property holds it.
    if (QHash<int, Leases> &leases = m_entries[objectId].leases;
        !reader.leases.empty() || leases.contains(index))
        leases[index] = reader.leases;
    runOn(object, false, writer, [property, arguments](QObject *self) {
        arguments.check();
        if (property.write(self, arguments.values.first()))
            return QVariant();
        throw Error(QStringLiteral("TypeError"),
                    QStringLiteral("the property %1 has refused its value")
                        .arg(QString::fromUtf8(property.name())));
    });
}

void HostObjects::invoke(Id objectId, int index, bool later, Reader &reader, Writer &writer)
{
    const QMetaMethod method = publicMethod(require(objectId), index);
    Arguments arguments;
    for (int i = 0; i < method.parameterCount(); ++i)
        arguments.read(reader, method.parameterMetaType(i));
    keepForNow(reader);

    // Asked for again, since making an argument's wrapper has run a script.
    runOn(require(objectId), later, writer, [method, arguments](QObject *self) {
        arguments.check();
        const QMetaType type = method.returnMetaType();
        if (!type.isValid())
            throw unknownTypeError(method.typeName());
        const bool isBare = type.id() == QMetaType::Void || type.id() == QMetaType::QVariant;
        QVariant result = isBare ? QVariant() : QVariant(type);
        QVariantList values = arguments.values;
        std::vector<void *> addresses{type.id() == QMetaType::Void ? nullptr
                                                                   : addressOf(result, type)};
        for (int i = 0; i < values.size(); ++i)
            addresses.push_back(addressOf(values[i], method.parameterMetaType(i)));
        QMetaObject::metacall(self, QMetaObject::InvokeMetaMethod, method.methodIndex(),
                              addresses.data());
        return result;
    });
}

} // namespace qtnode::detail
