#include "bindings.h"

#include "../bridge/bridge.h"
#include "../host/host_objects.h"
#include "invocation.h"
#include "light_values.h"
#include "outgoing.h"
#include "simple_call.h"

#include <qtnode/detail/call.h>

#include <QtCore/QThread>

namespace qtnode::detail {

using bound::Instance;
using bound::LinkedClass;
using bound::Registry;

namespace {

Word readPair(Reader &reader)
{
    return *static_cast<const Word *>(reader.block(sizeof(Word)));
}

} // namespace

void Bindings::start()
{
    instances.registry = Registry::current();
    instances.thread = QThread::currentThread();
}

void Bindings::call(qsizetype start) noexcept
{
    Bridge &bridge = instances.bridge;
    const qsizetype end = bridge.channel.top();
    try {
        if (Q_UNLIKELY(!instances.registry || !bridge.isRunning()))
            throw Error(QStringLiteral("there are no bindings to call"));
        if (bound::callIfSimple(instances, start))
            return bridge.sendAnyNotices();
        Reader reader(bridge, start);
        const Word head = readPair(reader);
        bound::Invocation invocation(instances, head, readPair(reader));
        invocation.run(reader);
        Writer writer(bridge);
        if (Q_LIKELY(bridge.isRunning()))
            invocation.writeResults(writer);
        // While the writer still holds the handles that the script has yet to read.
        bridge.sendAnyNotices();
    } catch (...) {
        bridge.channel.setTop(end);
        try {
            Writer(bridge).error(currentError());
        } catch (...) {
            bridge.channel.setTop(end);
        }
    }
}

void Bindings::callLater(int number, Reader &reader)
{
    instances.bridge.post([this, number, packet = reader.toPacket()] {
        Bridge &bridge = instances.bridge;
        const Bridge::Pin pin(bridge);
        const auto finish = [&](const auto &writeOutcome) {
            Call call(bridge, Op::BoundResult, number);
            writeOutcome(call);
            call.word(Tag::Undefined);
            call.result<void>();
        };
        try {
            try {
                Reader request(bridge, packet);
                const Word head = readPair(request);
                bound::Invocation invocation(instances, head, readPair(request));
                invocation.run(request);
                if (bridge.isRunning())
                    finish([&](Writer &writer) { invocation.writeResults(writer); });
            } catch (...) {
                finish([error = currentError()](Writer &writer) { writer.error(error); });
            }
        } catch (...) {
            if (bridge.isRunning())
                bridge.report(currentError());
        }
    });
}

void Bindings::describe(BoundTopic topic, int n, Reader &reader, Writer &writer) const
{
    const Registry &registry = *instances.registry;
    const auto text = [&](const char *json) { writer.text(QString::fromUtf8(json)); };
    if (topic == BoundTopic::Class)
        return text(registry.at(n).description);
    if (topic == BoundTopic::FindClass) {
        const LinkedClass *type = registry.find(reader.text().toUtf8());
        return writer.word(Tag::Int, type ? type->id : -1);
    }
    if (topic == BoundTopic::PlainForm) {
        const QByteArray name = reader.text().toUtf8();
        const LinkedClass *type = registry.find(name);
        const QMetaType metaType = type ? Registry::metaTypeOf(*type) : QMetaType::fromName(name);
        if (metaType.isValid())
            text(describeMetaType(instances.bridge, metaType).constData());
        return;
    }
    if (size_t(n) < registry.modules().size()) {
        const bound::Module &module = *registry.modules()[n];
        text(topic == BoundTopic::Index ? module.index : module.typeDescriptions);
    }
}

void Bindings::review(Reader &reader, Writer &writer) const
{
    const qsizetype count = reader.count(Tag::List);
    writer.word(Tag::List, int(count));
    for (qsizetype i = 0; i < count; ++i) {
        const Word name = bound::readName(reader);
        const Instance *instance = instances.find(name.a, name.b);
        Standing standing = Standing::Gone;
        if (instance && !instance->whyUnusable()) {
            const bool isNear = !instance->object || instance->object->thread() == instances.thread;
            if (!isNear || !instances.isOwned(*instance) || instance->hasOwner())
                standing = Standing::Owned;
            else
                standing = instance->isBusy() ? Standing::Busy : Standing::Free;
        }
        writer.word(Tag::Int, int(standing));
    }
}

void Bindings::answer(int topic, Reader &reader, Writer &writer)
{
    const int n = reader.word(Tag::Int);
    if (!instances.registry)
        return;
    const auto next = [&] {
        const Word name = bound::readName(reader);
        return instances.find(name.a, name.b);
    };
    switch (const auto asked = BoundTopic(topic)) {
    case BoundTopic::Modules:
        writer.word(Tag::List, 2 * int(instances.registry->modules().size()));
        for (const bound::Module *module : instances.registry->modules()) {
            writer.text(QString::fromUtf8(module->name));
            writer.word(Tag::Int, module->classCount);
        }
        return;
    case BoundTopic::Attach:
        if (const Instance *instance = instances.of(readObject(reader, QObject::staticMetaObject)))
            detail::write(writer, QList<int>{instance->slot, instance->serial});
        return;
    case BoundTopic::DefineOverrides: {
        QByteArray &flags =
            m_overrides.emplace_back(instances.registry->at(n).module->callbackCount, '\0');
        for (const int callback : detail::read<QList<int>>(reader)) {
            if (callback >= 0 && callback < flags.size())
                flags[callback] = 1;
        }
        return writer.word(Tag::Int, int(m_overrides.size()) - 1);
    }
    case BoundTopic::SetOverrides:
        if (const Instance *instance = next();
            instance && size_t(n) < m_overrides.size() &&
            m_overrides[n].size() == instance->type->module->callbackCount)
            instance->setOverrides(m_overrides[n].constData());
        return;
    case BoundTopic::Review:
        return review(reader, writer);
    case BoundTopic::Release:
        for (qsizetype count = reader.count(Tag::List); count > 0; --count) {
            if (Instance *instance = next())
                instances.release(*instance);
        }
        return;
    case BoundTopic::Dispose:
        if (Instance *instance = next())
            instances.dispose(*instance);
        return;
    case BoundTopic::Settle: {
        const Word name = bound::readName(reader);
        const LinkedClass &type = instances.registry->at(name.b);
        const void *value = bound::readLight(*instances.registry, name, reader, &type);
        const Instance &copy =
            bound::Outgoing{instances, writer}.adopt({&type, type.run<void *>(bound::Copy, value)});
        return detail::write(writer, QList<int>{copy.slot, copy.serial});
    }
    case BoundTopic::CallLater:
        return callLater(n, reader);
    default:
        return describe(asked, n, reader, writer);
    }
}

bool Bindings::write(Writer &writer, const QVariant &value)
{
    return instances.registry &&
           bound::Outgoing{instances, writer, nullptr, writer.isLending}.boundVariant(value);
}

bool Bindings::writePointer(Writer &writer, QByteArray typeName, void *object)
{
    const LinkedClass *type =
        instances.registry && typeName.endsWith('*')
            ? instances.registry->find(typeName.replace("const ", "").chopped(1))
            : nullptr;
    if (type)
        bound::Outgoing{instances, writer, nullptr, true}.pointer(*type, object, 0);
    return type != nullptr;
}

const LinkedClass *Bindings::classOf(QMetaType type) const
{
    if (!instances.registry || !type.isValid() || (type.flags() & QMetaType::PointerToQObject))
        return nullptr;
    return instances.registry->find(QByteArray(type.name()).replace("const ", "").replace('*', ""));
}

QVariant Bindings::read(Reader &reader, QMetaType type)
{
    const LinkedClass *wanted = classOf(type);
    if (!instances.registry)
        throw Error(QStringLiteral("there are no bindings"));
    const Word name = bound::readName(reader);
    Instance *instance = bound::isLight(name) ? nullptr : &instances.require(name, wanted);
    const LinkedClass &given = instance ? *instance->type : instances.registry->at(name.b);
    // Qt has meta-types for pointers to some base classes, such as QGraphicsItem.
    for (const LinkedClass *own = &given; own && !type.isValid();
         own = own->parents.empty() ? nullptr : own->parents.front()) {
        wanted = own;
        type = (own->flags & bound::Class::IsValue)
                   ? Registry::metaTypeOf(*own)
                   : QMetaType::fromName(QByteArray(own->name) + '*');
    }
    if (!type.isValid() || !wanted) {
        throw Error(
            QStringLiteral("TypeError"),
            QStringLiteral("a %1 cannot stand in a QVariant").arg(QString::fromUtf8(given.name)));
    }
    if (!instance && (type.flags() & QMetaType::IsPointer))
        throw bound::wrongClassError("pointer", given.name);
    void *part = instance ? instance->use(wanted)
                          : bound::readLight(*instances.registry, name, reader, wanted);
    return QVariant(type,
                    (type.flags() & QMetaType::IsPointer) ? static_cast<void *>(&part) : part);
}

} // namespace qtnode::detail
