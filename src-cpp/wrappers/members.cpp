#include "../bridge/bridge.h"
#include "../host/host_objects.h"
#include "binding.h"
#include "frontend.h"

#include <qtnode/detail/signals.h>

#include <QtCore/QCoreApplication>
#include <QtCore/QThread>

namespace qtnode::detail {
namespace {

// Not in frontend.h, where the core and QtNode::Qml would each have a copy as shared libraries.
std::atomic<Frontend *> installedFrontend = nullptr;

[[noreturn]] void throwUnbound(const QObject *wrapper)
{
    if (const Binding *binding = Binding::of(wrapper); binding && !binding->bridge->isRunning())
        throw Error(binding->bridge->stopReason());
    throw Error(QStringLiteral("this %1 no longer stands for a TypeScript object")
                    .arg(QString::fromUtf8(wrapper->metaObject()->className())));
}

/// The wrapper's binding. Throws if it has no object.
template <typename T>
Binding &boundBinding(const T *wrapper)
{
    Binding *binding = Binding::of(wrapper);
    if (binding)
        binding->bridge->checkThread();
    if (!binding || !binding->link)
        throwUnbound(wrapper);
    // What is read from the mirror may keep one of its handles.
    if (Q_UNLIKELY(binding->isWeak))
        binding->bridge->wrappers.strengthen(binding);
    return *binding;
}

} // namespace

Frontend *Frontend::instance()
{
    return installedFrontend.load(std::memory_order_acquire);
}

void Frontend::install(Frontend *frontend)
{
    installedFrontend = frontend;
}

Subject::Subject(const Wrapper *object) : wrapper(object)
{
    const Binding *binding = Binding::of(object);
    handle = binding ? binding->linkIndex.load(std::memory_order_relaxed) : -1;
    if (Q_LIKELY(handle >= 0)) {
        objectId = binding->id;
    } else if (!binding || binding->bridge->isRunning()) {
        throwUnbound(object);
    }
    // On a stopped bridge the call fails when it runs, where a slot's errors are caught.
    bridge = binding->bridge.get();
}

const Wrapper *Subject::survivor() const
{
    return objectId == 0 || bridge->wrappers.find(objectId) == wrapper ? wrapper : nullptr;
}

Subject::Subject(TypeRef statics) : bridge(&Bridge::current()), handle(~keyOf(*bridge, statics)) {}

bool needsApplicationRuntime()
{
    if (Bridge::existing() || !QCoreApplication::instance())
        return false;
    const QThread *thread = QThread::currentThread();
    return thread != QCoreApplication::instance()->thread() && thread->loopLevel() == 0;
}

FindAddress methodAddress(const Wrapper *wrapper, int index)
{
    return [binding = Binding::of(wrapper)->shared_from_this(), index](Bridge &) {
        if (!binding->link)
            throw Error(QStringLiteral("the wrapper has gone before the call could be made"));
        return Address{Op::Method, binding->link->index, index};
    };
}

FindAddress methodAddress(TypeRef statics, int index)
{
    return [=](Bridge &bridge) { return Address{Op::Method, ~keyOf(bridge, statics), index}; };
}

Slot &slotOf(const Wrapper *wrapper, int index)
{
    return boundBinding(wrapper).mirror[index];
}

std::optional<Packet> itemsAfter(const Packet &list, qsizetype words, qsizetype count)
{
    Packet items;
    items.words.append({int(Tag::List), qint32(list.words[0].b - count)});
    items.words.append(list.words.constData() + words, list.words.size() - words);
    // One large bigint changes how QML gets the whole list.
    const auto isBigInt = [](Word word) { return Tag(word.a) == Tag::BigInt; };
    if (!list.handles.empty() || items.mayHoldObjects() ||
        std::any_of(items.words.begin(), items.words.end(), isBigInt))
        return std::nullopt;
    return items;
}

Bridge &bridgeOf(const Wrapper *wrapper)
{
    return *Binding::of(wrapper)->bridge;
}

void retain(const Wrapper *wrapper, int index, const Reader &reader)
{
    if (Binding *binding = wrapper ? Binding::of(wrapper) : nullptr; binding && binding->link)
        binding->store(index, {{}, reader.handles()});
}

bool isCalledAsSlot(const Wrapper *wrapper)
{
    const QObject *sender = wrapper ? Binding::senderOf(wrapper) : nullptr;
    // A lambda connected with no context object has the sender as its receiver. It should get the
    // exception, and the replay catches what it lets through.
    return sender &&
           (sender != wrapper || !Binding::of(wrapper) || !bridgeOf(wrapper).isReplaying());
}

void reportCurrentError(Bridge &bridge)
{
    bridge.report(currentError());
}

void writeObject(Writer &writer, const QObject *object)
{
    if (!object)
        return writer.word(Tag::Null);
    if (!Binding::of(object) && !qobject_cast<const Wrapper *>(object))
        return writer.bridge().hostObjects->write(writer, const_cast<QObject *>(object));
    writer.handle(Tag::Instance, boundBinding(object).link);
}

QObject *readObject(Reader &reader, const QMetaObject &type)
{
    if (skipAbsent(reader))
        return nullptr;
    QObject *object = reader.peek() == Tag::Host ? reader.bridge().hostObjects->read(reader)
                                                 : reader.instance().data();
    if (object && !object->metaObject()->inherits(&type)) {
        throw Error(QStringLiteral("TypeError"),
                    QStringLiteral("expected a %1, got a %2")
                        .arg(QString::fromUtf8(type.className()),
                             QString::fromUtf8(object->metaObject()->className())));
    }
    return object;
}

QByteArray describeObject(const QMetaObject &type)
{
    const QByteArray object =
        R"({"kind":"qobject","name":")" + QByteArray(type.className()) + "\"}";
    return describeAs("optional", {object});
}

MetaScope::~MetaScope()
{
    // The caller gets raw pointers.
    if (!m_leases.empty()) {
        Bridge &bridge = *Binding::of(m_leases.front().data())->bridge;
        bridge.wrappers.keepForNow(std::move(m_leases));
    }
    if (!m_error || (m_engine && Frontend::instance()->raise(m_engine, *m_error)))
        return;
    if (Bridge *bridge = Bridge::existing())
        bridge->report(*m_error);
    else
        Bridge::log(*m_error);
}

void MetaScope::prepare(Reader &reader) const
{
    if (const Frontend *frontend = Frontend::instance())
        reader.qmlEngine = frontend->engineFor(m_context);
    reader.nullsDeleted = true;
    reader.reportsRejection =
        !reader.qmlEngine && isCalledAsSlot(qobject_cast<const Wrapper *>(m_context));
}

void MetaScope::keep(const Reader &reader)
{
    // An engine has laid its own claim to them.
    if (!reader.qmlEngine)
        m_leases = reader.leases;
}

void MetaScope::fail()
{
    m_error = currentError();
    // QML's own connect() makes an object the receiver of its signals too.
    const auto *wrapper = qobject_cast<const Wrapper *>(m_context);
    const QObject *sender = wrapper ? Binding::senderOf(wrapper) : nullptr;
    if (Frontend::instance() && (!sender || sender == m_context))
        m_engine = Frontend::instance()->engineFor(m_context);
}

const QVariant &noArgument() noexcept
{
    static const QVariant none;
    return none;
}

void Codec<Loose>::write(Writer &writer, const Loose &loose)
{
    const Loose::Argument *first = loose.arguments.begin();
    const Loose::Argument *end = loose.arguments.end();
    while (end != first && !end[-1].value.isValid())
        --end;
    // The generator declares one argument more than it supports, since QML drops any further ones.
    if (end == loose.arguments.end()) {
        throw Error(QStringLiteral("RangeError"),
                    QStringLiteral("QML can pass at most %1 arguments to this method")
                        .arg(loose.arguments.size() - 1));
    }
    const Writer::Nested nested(writer, Tag::List, end - first);
    for (; first != end; ++first)
        detail::write(writer, first->value);
}

} // namespace qtnode::detail
