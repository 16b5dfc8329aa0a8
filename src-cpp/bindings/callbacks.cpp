// Calls from C++ to a script's overrides and functions.

#include "../bridge/bridge.h"
#include "bindings.h"
#include "frame.h"

#include <qtnode/detail/call.h>

#include <QtCore/QScopeGuard>

namespace qtnode::detail::bound {
namespace {

struct Request
{
    const Module &module;
    int callback;
    void **arguments;
    Results results;
};

/// Returns false if the script has nothing to run.
bool callScript(Instances &all, Instance *object, Call &call, const Request &request)
{
    const quint16 *signature =
        request.module.signatures + request.module.callbacks[request.callback].signature;
    const int count = signature[1];
    const Instances::Callback callback(
        all, object, request.module.callbacks[request.callback].flags & Method::Const);
    Frame frame(all, request.module);
    frame.isLending = true;
    for (int i = 1; i <= count; ++i) {
        const Type &type = frame.typeAt(signature[i + 1]);
        if (!(type.flags & Type::Out) || (type.flags & Type::In))
            frame.write(type, request.arguments[i], call);
    }
    Reader reader(all.bridge, call.run());
    reader.rethrow();
    if (reader.peek() != Tag::List)
        return false;
    if (reader.word(Tag::List) == 0 || !request.results.call)
        return true;
    void *values[Frame::maxParameters + 1] = {};
    for (int i = 0; i <= count; ++i) {
        const Type &type = frame.typeAt(signature[i == 0 ? 0 : i + 1]);
        if (i == 0 ? type.kind != Kind::Void : (type.flags & Type::Out) != 0)
            values[i] = frame.read(type, reader);
    }
    keepForNow(reader);
    request.results.call(request.results.context, values);
    frame.settle(object);
    return true;
}

/// Lets nothing be thrown into Qt, and no slot run while Qt is in the middle of its work.
template <typename Work>
bool contained(Bridge &bridge, bool resultIfFailed, const Work &work)
{
    if (!bridge.isRunning())
        return false;
    if (!bridge.isOwnThread()) {
        bridge.post([&bridge] {
            bridge.report(Error(QStringLiteral("C++ has called a script's override or function on "
                                               "another thread, where it cannot run")));
        });
        return false;
    }
    const Bridge::Pin pin(bridge);
    bridge.beginCall();
    const auto end = qScopeGuard([&] { bridge.endCallQuietly(); });
    try {
        return work();
    } catch (...) {
        if (!bridge.isRunning())
            return false;
        bridge.report(currentError());
        return resultIfFailed;
    }
}

int idOf(const Instances &all, const Module &module, int callback)
{
    return (all.registry->indexOf(module) << 16) | callback;
}

} // namespace

bool Shell::qtnodeCall(const Module &module, int callback, void **arguments, Results results) const
{
    if (m_skipped == module.callbacks[callback].virtualId)
        return m_skipped = 0, false;
    Instance &object = *m_instance;
    Instances &all = object.all;
    // With no result to make up, the base class has no part in an override that has failed.
    return contained(all.bridge, !results.call, [&] {
        const Instances::Use use(all, &object);
        Call call(all.bridge, Op::Override, object.slot, idOf(all, module, callback));
        return callScript(all, &object, call, {module, callback, arguments, results});
    });
}

bool ScriptFunction::qtnodeCall(const Module &module, int callback, void **arguments,
                                Results results) const
{
    // The function may replace itself.
    const Handle function = handle;
    Instances &all = function->bridge->bindings->instances;
    return contained(all.bridge, false, [&] {
        Call call(function, Op::BoundFunction, idOf(all, module, callback));
        return callScript(all, nullptr, call, {module, callback, arguments, results});
    });
}

} // namespace qtnode::detail::bound
