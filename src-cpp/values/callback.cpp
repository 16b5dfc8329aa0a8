#include "../bridge/bridge.h"

#include <qtnode/detail/call.h>
#include <qtnode/detail/callback.h>

#include <QtCore/QScopeGuard>

namespace qtnode::detail {
namespace {

class HostFunction final : public Receiver
{
public:
    explicit HostFunction(CallbackBody body) : m_body(std::move(body)) {}

    void answer(int /*topic*/, Reader &reader, Writer &writer) override { m_body(reader, writer); }

    /// JavaScript has collected the function.
    void receive(int /*topic*/, Reader &reader) override
    {
        --reader.bridge().lentCount;
        reader.bridge().dismiss(id);
    }

private:
    CallbackBody m_body;
};

} // namespace

void writeCallback(Writer &writer, int type, CallbackBody body)
{
    Bridge &bridge = writer.bridge();
    const auto function = std::make_shared<HostFunction>(std::move(body));
    bridge.enlist(function);
    auto undo = qScopeGuard([&] { bridge.dismiss(function->id); });
    const Handle handle = [&] {
        Call call(bridge, Op::MakeCallback, 0, type);
        call.raw(function->id);
        return call.result<Handle>();
    }();
    undo.dismiss();
    ++bridge.lentCount;
    writer.handle(Tag::Function, handle);
}

void writeCallback(Writer &writer, int type, ErasedFunction erased)
{
    const std::shared_ptr<const void> function(erased.function, erased.destroy);
    writeCallback(writer, type, [function, answer = erased.answer](Reader &in, Writer &out) {
        answer(function.get(), in, out);
    });
}

} // namespace qtnode::detail
