#include "bridge.h"

#include <qtnode/detail/call.h>

namespace qtnode::detail {

HandleData::HandleData(std::shared_ptr<Bridge> owner, int tableIndex, int key, Id id)
    : bridge(std::move(owner)), index(tableIndex), classKey(key), objectId(id)
{
}

HandleData::~HandleData()
{
    bridge->notice(index, int(Notice::Release));
}

Bridge &bridgeOf(const Handle &handle)
{
    if (!handle)
        throw Error(QStringLiteral("TypeError"), QStringLiteral("the handle is null"));
    return *handle->bridge;
}

Call::Call(Bridge &bridge, Op op, int a, int b) : Writer(bridge, bridge.channel), m_op(op)
{
    bridge.checkThread();
    if (Q_UNLIKELY(!bridge.isRunning()))
        m_keepAlive = bridge.shared_from_this();
    Word *head = reserve(2);
    head[1] = {a, b};
    m_start = head - bridge.channel.words();
    bridge.beginCall();
}

Call::Call(const Handle &handle, Op op, int b)
    : Call(bridgeOf(handle), op, handle ? handle->index : 0, b)
{
}

Call::~Call()
{
    bridge().channel.setTop(m_start);
    bridge().endCall();
}

qsizetype Call::run()
{
    return bridge().enter(m_start, m_op);
}

void keepForNow(Reader &reader)
{
    if (!reader.leases.empty())
        reader.bridge().wrappers.keepForNow(std::exchange(reader.leases, {}));
}

QByteArray describeAs(const char *kind, const QList<QByteArray> &of)
{
    return R"({"kind":")" + QByteArray(kind) + R"(","of":[)" + of.join(',') + "]}";
}

int newTypeId()
{
    static std::atomic<int> next = 0;
    return next++;
}

void defineType(Bridge &bridge, int id, QByteArray (*describeType)(Bridge &))
{
    bridge.checkThread();
    if (bridge.types.isDefined(id))
        return;
    const QByteArray description = describeType(bridge);
    Call call(bridge, Op::DefineType, id);
    call.text(description);
    call.result<void>();
    bridge.types.markDefined(id);
}

} // namespace qtnode::detail
