#include "emissions.h"

#include "../bridge/bridge.h"
#include "binding.h"
#include "frontend.h"

#include <qtnode/detail/signals.h>

namespace qtnode::detail {
namespace {

/// Opens two protected members of any QObject.
struct Connections : QObject
{
    using QObject::isSignalConnected;
    using QObject::receivers;
};

} // namespace

int Emissions::countSlots(const QObject *sender, const QMetaMethod &signal) const
{
    if (!(sender->*&Connections::isSignalConnected)(signal))
        return 0;
    // That stays true after QML's bindings have gone. The exact count goes by signature, and so
    // cannot be had for a signal that another hides.
    const QByteArray signature = signal.methodSignature();
    if (sender->metaObject()->indexOfSignal(signature.constData()) != signal.methodIndex())
        return 1;
    const QByteArray name = QByteArray::number(QSIGNAL_CODE) + signature;
    return (sender->*&Connections::receivers)(name.constData()) -
           int(relayed.contains(signal.methodIndex()));
}

bool isAwaited(const Wrapper &wrapper, const QMetaMethod &signal)
{
    const Emissions &emissions = Binding::of(&wrapper)->emissions;
    return !emissions.announcement.passed.contains(signal.methodIndex()) &&
           emissions.countSlots(&wrapper, signal) > 0;
}

void keepForQueuedSlots(const Reader &reader)
{
    reader.bridge().wrappers.queuedArguments.keep(reader.leases);
    if (const Frontend *frontend = Frontend::instance()) {
        for (const QSharedPointer<QObject> &wrapper : reader.leases)
            frontend->offerToEachEngine(wrapper.data());
    }
}

void prepareBroadcast(Reader &reader)
{
    reader.isForEditing = true;
    reader.isForOneEngine = Frontend::instance() && !Frontend::instance()->hasSeveralEngines();
}

void addRelay(Wrapper &wrapper, const QMetaMethod &signal, const std::function<void()> &connect)
{
    Emissions &emissions = Binding::of(&wrapper)->emissions;
    if (emissions.relayed.contains(signal.methodIndex()))
        return;
    emissions.relayed.append(signal.methodIndex());
    emissions.isConnectingRelay = true;
    connect();
    emissions.isConnectingRelay = false;
}

void relayEmission(Wrapper &wrapper, int index, const QMetaMethod &signal,
                   const std::function<void(Writer &)> &writeArgs)
{
    const std::shared_ptr<Binding> binding = Binding::of(&wrapper)->shared_from_this();
    Emissions::Announcement &current = binding->emissions.announcement;
    if (current.index == index && !current.passed.contains(signal.methodIndex()))
        return current.passed.append(signal.methodIndex());
    if (!binding->link || !binding->bridge->isRunning())
        return;
    try {
        Packet arguments;
        {
            Call call(binding->link, Op::Emit, index);
            call.qmlContext = &wrapper;
            call.isFromQml = true;
            writeArgs(call);
            Reader reader(call.bridge(), call.run());
            reader.rethrow();
            arguments = reader.toPacket();
        }
        if (binding->hasTwoFaces(index)) {
            Reader reader(*binding->bridge, std::move(arguments));
            binding->emitSignal({index, {signal.methodIndex()}}, reader);
        }
    } catch (...) {
        reportCurrentError(*binding->bridge);
    }
}

} // namespace qtnode::detail
