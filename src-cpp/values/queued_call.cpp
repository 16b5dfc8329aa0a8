#include "../bridge/bridge.h"

#include <qtnode/detail/queued_call.h>

#include <QtCore/QCoreApplication>

namespace qtnode::detail {
namespace {

void perform(Bridge &bridge, QueuedCall &queued)
{
    if (queued.sink->future()->isCanceled())
        return queued.sink->finish();
    try {
        // Then this may be any thread.
        if (!bridge.isRunning())
            throw Error(bridge.stopReason());
        const Address address = queued.address(bridge);
        Call call(bridge, address.op, address.a, address.b);
        queued.writeValues(call);
        Reader reader(bridge, call.run());
        reader.rethrow();
        if (queued.awaits)
            return readInto(reader, std::move(queued.sink));
        queued.sink->yield(reader);
        keepForNow(reader);
    } catch (...) {
        // Without its sink, the call has become the bridge's to fail.
        if (queued.sink)
            queued.sink->fail(currentError());
        return;
    }
    // As for a direct call, its signals have fired by now.
    queued.sink->finish();
}

} // namespace

bool isOwnThread(const Bridge &bridge)
{
    return bridge.isOwnThread();
}

void queue(Bridge &bridge, QueuedCall call)
{
    call.sink->caller = threadMailbox();
    bridge.queue([&bridge, call = std::make_shared<QueuedCall>(std::move(call))] {
        perform(bridge, *call);
    });
}

void queue(ApplicationRuntime, QueuedCall call)
{
    call.sink->caller = threadMailbox();
    // If the application ends first, the promise is destroyed, which cancels its future.
    QMetaObject::invokeMethod(
        QCoreApplication::instance(),
        [call = std::make_shared<QueuedCall>(std::move(call))] {
            std::shared_ptr<Bridge> bridge;
            try {
                bridge = Bridge::current().shared_from_this();
            } catch (...) {
                return call->sink->fail(currentError());
            }
            perform(*bridge, *call);
        },
        Qt::QueuedConnection);
}

void Codec<GuardedObject>::write(Writer &writer, const GuardedObject &guarded)
{
    if (!guarded.object && !guarded.wasNull)
        throw Error(QStringLiteral("an argument has been deleted before the call could be made"));
    writeObject(writer, guarded.object);
}

} // namespace qtnode::detail
