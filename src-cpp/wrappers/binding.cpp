#include "binding.h"

#include "../bridge/bridge.h"
#include "../models/mirrored_model.h"

#include <qtnode/detail/signals.h>

namespace qtnode::detail {
namespace {

/// Where QML is about to build a wrapper.
thread_local const void *qmlPlace = nullptr;

} // namespace

Wrapper::Wrapper(Unbound, QObject *parent) : QObject(parent) {}

Wrapper::~Wrapper()
{
    if (!m_binding)
        return;
    m_mirror = nullptr;
    m_binding->wrapper = nullptr;
    Bridge &bridge = *m_binding->bridge;
    if (bridge.isOwnThread() || bridge.hasThreadEnded())
        m_binding->end();
    else
        bridge.post([binding = m_binding] { binding->end(); });
}

void *Wrapper::operator new(std::size_t, void *place)
{
    qmlPlace = place;
    return place;
}

void Wrapper::connectNotify(const QMetaMethod &signal)
{
    if (m_binding)
        m_binding->watch(signal.name());
}

Binding *Binding::of(const QObject *object)
{
    if (const auto *wrapper = qobject_cast<const Wrapper *>(object))
        return of(wrapper);
    const auto *model = qobject_cast<const ItemModel *>(object);
    return model ? &MirroredModel::of(model).binding() : nullptr;
}

std::shared_ptr<Binding> Binding::create(QObject *wrapper, const Handle &object, Owner owner)
{
    // The id also names a receiver, and all other numbers are C++'s own. This refuses NaN too.
    if (!(object->objectId < 0))
        throw Error(QStringLiteral("the adapter has sent an object without an id"));
    auto binding = std::make_shared<Binding>();
    binding->id = object->objectId;
    binding->wrapper = wrapper;
    binding->bridge = object->bridge;
    binding->owner = owner;
    object->bridge->wrappers.add(binding.get());
    return binding;
}

void Binding::bind(Wrapper *wrapper, const Handle &object, int classKey, Owner owner)
{
    const ClassInfo &type = object->bridge->types.classInfo(classKey);
    const auto binding = wrapper->m_binding = create(wrapper, object, owner);
    binding->type = &type;
    binding->mirror.resize(type.changeSignals.size());
    Call call(object, Op::Attach, classKey);
    call.bridge().enlist(binding);
    binding->link = call.result<Handle>();
    binding->linkIndex = binding->link->index;
    wrapper->m_mirror = binding->mirror.empty() ? nullptr : binding->mirror.data();
}

void Binding::bindFailure(Wrapper *wrapper, const Error &error)
{
    if (wrapper->m_binding)
        wrapper->m_binding->unbind();
    wrapper->m_binding = std::make_shared<Binding>();
    wrapper->m_binding->bridge = Bridge::create(error);
}

void Binding::unbind()
{
    if (!bridge->wrappers.remove(this))
        return;
    if (QObject *object = wrapper; object && type)
        static_cast<Wrapper *>(object)->m_mirror = nullptr;
    mirror.clear();
    linkIndex = -1;
    link.reset();
    bridge->dismiss(id);
}

void Binding::end()
{
    const Handle object = link;
    unbind();
    if (object && owner == Owner::Qt && bridge->isRunning()) {
        try {
            Call(object, Op::Dispose).result<void>();
        } catch (...) {
            if (bridge->isRunning())
                reportCurrentError(*bridge);
        }
    }
    bridge->wrappers.collectSoon();
}

void Binding::store(int index, Packet packet)
{
    if (size_t(index) >= mirror.size())
        throw Error(QStringLiteral("the adapter has named an unknown property"));
    Slot &slot = mirror[index];
    bridge->wrappers.hold(this, packet.handles);
    bridge->wrappers.drop(this, slot.packet.handles);
    // Qt 6.4's QVarLengthArray leaks its heap block when another is moved into it.
    slot.packet.words.clear();
    slot.packet.words.squeeze();
    slot = {std::move(packet), {}, {}};
}

void Binding::watch(const QByteArray &signalName) const
{
    const auto watchIn = [&](const std::vector<const char *> &names, int (*topicOf)(int)) {
        if (const auto name = std::find(names.begin(), names.end(), signalName);
            name != names.end())
            bridge->notice(link->index, topicOf(int(name - names.begin())));
    };
    if (link) {
        watchIn(type->changeSignals, changedTopic);
        watchIn(type->eventSignals, signalTopic);
    }
}

void Binding::answer(int topic, Reader &reader, Writer & /*writer*/)
{
    const size_t index = topic / int(MemberTopic::Count);
    if (index >= mirror.size() || !reader.handles().empty() ||
        !mirror[index].packet.handles.empty())
        return store(int(index), reader.toPacket());
    Slot &slot = mirror[index];
    reader.copyWordsTo(slot.packet);
    slot.forCpp.reset();
    slot.forMeta.reset();
}

void Binding::receive(int topic, Reader &reader)
{
    if (QObject *sender = wrapper)
        type->announce(*static_cast<Wrapper *>(sender), topic, reader);
}

void bindNew(Wrapper *wrapper, TypeRef type, int overload,
             const std::function<void(Writer &)> &writeArgs)
{
    const bool builtByQml = std::exchange(qmlPlace, nullptr) == wrapper;
    try {
        Bridge &bridge = Bridge::current();
        const int key = keyOf(bridge, type);
        Call call(bridge, Op::Create, key, overload);
        writeArgs(call);
        Binding::bind(wrapper, call.result<Handle>(), key, Binding::Owner::Qt);
    } catch (...) {
        if (!builtByQml)
            throw;
        const Error error = currentError();
        Binding::bindFailure(wrapper, error);
        Bridge *bridge = Bridge::existing();
        (bridge ? *bridge : bridgeOf(wrapper)).report(error);
    }
}

} // namespace qtnode::detail
