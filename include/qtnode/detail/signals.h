#pragma once

/// \file
/// Turns entries of the change log into the signals of generated classes.

#include <qtnode/detail/meta_members.h>

#include <QtCore/QMetaMethod>

namespace qtnode::detail {

constexpr int changedTopic(int property)
{
    return property * int(MemberTopic::Count) + int(MemberTopic::Changed);
}

constexpr int signalTopic(int signal)
{
    return signal * int(MemberTopic::Count) + int(MemberTopic::Signal);
}

constexpr int listenedTopic(int signal)
{
    return signal * int(MemberTopic::Count) + int(MemberTopic::Listened);
}

/// Holds the wrappers that `reader` has read, for the slots of a signal that is about to be
/// emitted.
void keepForQueuedSlots(const Reader &reader);

template <typename Class, typename... Args>
void emitSignal(Wrapper &wrapper, void (Class::*signal)(Args...), Reader &reader)
{
    auto *sender = static_cast<Class *>(&wrapper);
    reader.nullsDeleted = true;
    WithArguments<std::decay_t<Args>...>::read(reader, [&](const std::decay_t<Args> &...args) {
        if (!reader.leases.empty())
            keepForQueuedSlots(reader);
        (sender->*signal)(args...);
    });
}

/// Whether a slot has yet to hear this form of the signal that is being announced.
bool isAwaited(const Wrapper &wrapper, const QMetaMethod &signal);
/// Readies `reader` for arguments that any engine may receive.
void prepareBroadcast(Reader &reader);

/// For a signal whose arguments have other types in QML than in C++.
template <typename Typed, typename Meta, typename... Args>
void emitSignal(Wrapper &wrapper, Typed typed, void (Meta::*meta)(Args...), Reader &reader)
{
    const QMetaMethod typedMethod = QMetaMethod::fromSignal(typed);
    const QMetaMethod metaMethod = QMetaMethod::fromSignal(meta);
    const QPointer<Meta> sender(static_cast<Meta *>(&wrapper));
    Reader again(reader.bridge(), reader.toPacket());
    if (isAwaited(wrapper, typedMethod))
        emitSignal(wrapper, typed, reader);
    if (!sender || !isAwaited(wrapper, metaMethod))
        return;
    MetaScope scope(&wrapper);
    prepareBroadcast(again);
    scope.prepare(again);
    WithArguments<std::decay_t<Args>...>::read(again, [&](const std::decay_t<Args> &...args) {
        scope.keep(again);
        if (!again.leases.empty())
            keepForQueuedSlots(again);
        (sender.data()->*meta)(args...);
    });
}

/// Runs `connect`, unless that has been done for this form of a signal.
void addRelay(Wrapper &wrapper, const QMetaMethod &signal, const std::function<void()> &connect);
/// Tells TypeScript, and the slots of the signal's other form, if it is Qt that has emitted it.
void relayEmission(Wrapper &wrapper, int index, const QMetaMethod &signal,
                   const std::function<void(Writer &)> &writeArgs);

template <typename Class, typename... Args>
void relaySignal(Wrapper &wrapper, int index, void (Class::*signal)(Args...))
{
    auto *sender = static_cast<Class *>(&wrapper);
    const QMetaMethod method = QMetaMethod::fromSignal(signal);
    addRelay(wrapper, method, [&] {
        QObject::connect(sender, signal, sender, [sender, index, method](Args... args) {
            relayEmission(*sender, index, method,
                          [&](Writer &writer) { writeArguments(writer, args...); });
        });
    });
}

template <typename Typed, typename Meta>
void relaySignal(Wrapper &wrapper, int index, Typed typed, Meta meta)
{
    relaySignal(wrapper, index, typed);
    relaySignal(wrapper, index, meta);
}

template <typename T>
TypeInfo classType(void (*announce)(Wrapper &, int, Reader &),
                   std::vector<const char *> changeSignals, std::vector<const char *> eventSignals,
                   std::vector<int> twoFacedSignals)
{
    return {{},
            {&Factory::create<T>, announce, std::move(changeSignals), std::move(eventSignals),
             std::move(twoFacedSignals)}};
}

} // namespace qtnode::detail
