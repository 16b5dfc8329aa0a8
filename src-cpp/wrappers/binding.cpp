#include "binding.h"

#include "../bridge/bridge.h"
#include "../models/mirrored_model.h"

#include <qtnode/detail/signals.h>

#include <QtCore/QEvent>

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
    Bridge &bridge = *m_binding->bridge;
    // The object may outlive its wrapper.
    flushListEdits(this);
    m_mirror = nullptr;
    m_binding->detach();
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

bool Wrapper::event(QEvent *event)
{
    return (m_binding && m_binding->mustIgnore(*event)) || QObject::event(event);
}

void Wrapper::connectNotify(const QMetaMethod &signal)
{
    if (!m_binding || m_binding->emissions.isConnectingRelay)
        return;
    m_binding->wasConnected = true;
    m_binding->watch(signal.name());
}

void Wrapper::disconnectNotify(const QMetaMethod & /*signal*/)
{
    if (m_binding)
        m_binding->loseListener();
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
    binding->disposes = owner == Owner::Qt;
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
    call.raw(object->objectId);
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
    pin.clear();
    bridge->dismiss(id);
}

void Binding::detach()
{
    QObject *object = wrapper.exchange(nullptr);
    if (keeper && object->parent() == keeper.get())
        object->setParent(nullptr);
    keeper.reset();
}

void Binding::end()
{
    const Handle object = link;
    if (object)
        bridge->wrappers.announceLoss(id);
    unbind();
    if (object && disposes && bridge->isRunning()) {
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
    slot = {std::move(packet), {}, {}, {}};
}

void Binding::append(size_t index, Reader &reader)
{
    // First, so that a malformed entry leaves the mirror as it is.
    const qsizetype count = reader.count(Tag::List);
    const Packet items = reader.toPacket();
    if (index >= mirror.size() || mirror[index].packet.words.isEmpty() ||
        Tag(mirror[index].packet.words[0].a) != Tag::List)
        throw Error(QStringLiteral("the adapter has added items to what is no list"));
    Slot &slot = mirror[index];
    Packet &list = slot.packet;
    const auto outgrow = [&](std::shared_ptr<void> &cache, Outgrown Growth::*face) {
        if (!cache)
            return;
        if (!slot.growth)
            slot.growth = std::make_unique<Growth>();
        (*slot.growth).*face = {std::exchange(cache, {}), list.words.size()};
    };
    outgrow(slot.forCpp, &Growth::forCpp);
    outgrow(slot.forMeta, &Growth::forMeta);
    bridge->wrappers.hold(this, items.handles);
    list.handles.insert(list.handles.end(), items.handles.begin(), items.handles.end());
    list.words.append(items.words.constData(), items.words.size());
    list.words[0].b = qint32(list.words[0].b + count);
}

void Binding::watch(const QByteArray &signalName)
{
    if (!link)
        return;
    const auto watchIn = [&](const std::vector<const char *> &names, int (*topicOf)(int)) {
        const auto name = std::find(names.begin(), names.end(), signalName);
        if (name == names.end())
            return -1;
        bridge->notice(link->index, topicOf(int(name - names.begin())));
        return int(name - names.begin());
    };
    watchIn(type->changeSignals, changedTopic);
    const int signal = watchIn(type->eventSignals, signalTopic);
    if (!hasTwoFaces(signal))
        return;
    // The slot must also hear what Qt emits in the signal's other form.
    const auto relay = [self = shared_from_this(), signal] {
        Reader nothing(*self->bridge, nullptr, 0);
        self->receive(listenedTopic(signal), nothing);
    };
    if (bridge->isOwnThread())
        relay();
    else
        bridge->post(relay);
}

bool Binding::hasTwoFaces(int signal) const
{
    return std::count(type->twoFacedSignals.begin(), type->twoFacedSignals.end(), signal) > 0;
}

void Binding::emitSignal(Emissions::Announcement announcement, Reader &reader)
{
    const int topic = signalTopic(announcement.index);
    const QScopedValueRollback announcing(emissions.announcement, std::move(announcement));
    if (QObject *sender = wrapper)
        type->announce(*static_cast<Wrapper *>(sender), topic, reader);
}

bool Binding::mustIgnore(const QEvent &event)
{
    // QML's destroy() comes this way.
    return event.type() == QEvent::DeferredDelete && !disposes && link &&
           (!lease.isNull() || bridge->wrappers.hasHolders(id));
}

bool Binding::hasListeners() const
{
    const QObject *sender = wrapper;
    if (!sender || !wasConnected)
        return false;
    const QMetaObject &meta = *sender->metaObject();
    for (int i = QObject::staticMetaObject.methodCount(); i < meta.methodCount(); ++i) {
        const QMetaMethod method = meta.method(i);
        if (method.methodType() == QMetaMethod::Signal &&
            !(method.attributes() & QMetaMethod::Cloned) &&
            emissions.countSlots(sender, method) > 0)
            return true;
    }
    return false;
}

void Binding::loseListener()
{
    if (isOnlyListenedTo)
        bridge->post([graph = &bridge->wrappers, object = id] { graph->reconsider(object); });
}

void Binding::forEachHandle(const std::function<void(const Handle &)> &visit) const
{
    const auto visitAll = [&](const Packet &packet) {
        std::for_each(packet.handles.begin(), packet.handles.end(), visit);
    };
    if (const auto *model = qobject_cast<const ItemModel *>(wrapper.load()))
        MirroredModel::of(model).forEachPacket(visitAll);
    for (const Slot &slot : mirror)
        visitAll(slot.packet);
}

void Binding::announceHolding(const QSet<Id> &objects)
{
    const auto holdsOne = [&](const Packet &packet) {
        return std::any_of(packet.handles.begin(), packet.handles.end(),
                           [&](const Handle &item) { return objects.contains(item->objectId); });
    };
    if (const auto *model = qobject_cast<const ItemModel *>(wrapper.load()))
        return MirroredModel::of(model).announceCells(holdsOne);
    Reader nothing(*bridge, nullptr, 0);
    // A slot may unbind the wrapper, which empties the mirror.
    for (size_t i = 0; i < mirror.size(); ++i) {
        if (holdsOne(mirror[i].packet))
            receive(changedTopic(int(i)), nothing);
    }
}

void Binding::answer(int topic, Reader &reader, Writer & /*writer*/)
{
    const size_t index = topic / int(MemberTopic::Count);
    if (Q_UNLIKELY(topic == listenedTopic(int(index))))
        return receive(topic, reader);
    if (Q_UNLIKELY(topic % int(MemberTopic::Count) == int(MemberTopic::Appended)))
        return append(index, reader);
    if (index >= mirror.size() || !reader.handles().empty() ||
        !mirror[index].packet.handles.empty())
        return store(int(index), reader.toPacket());
    Slot &slot = mirror[index];
    reader.copyWordsTo(slot.packet);
    slot.forCpp.reset();
    slot.forMeta.reset();
    slot.growth.reset();
}

void Binding::receive(int topic, Reader &reader)
{
    // Only a relay needs to know who emits.
    if (const int index = topic / int(MemberTopic::Count);
        topic == signalTopic(index) && Q_UNLIKELY(!emissions.relayed.isEmpty()))
        return emitSignal({index, {}}, reader);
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
