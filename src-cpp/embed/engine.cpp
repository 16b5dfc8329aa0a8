#include "engine.h"

#include "heap_guard.h"
#include "process.h"
#include "vector_state.h"

#include <qtnode/error.h>

#include <QtCore/QScopedValueRollback>

#include <node.h>
#include <node_api.h>
#include <uv.h>

#include <atomic>

namespace qtnode::detail {
namespace {

thread_local const std::function<void(napi_env, napi_value)> *startingLink = nullptr;
/// A thread has one engine at a time.
thread_local const Engine::Hooks *currentHooks = nullptr;
std::atomic<bool> isBridgeExposed = false;

napi_value linkBinding(napi_env env, napi_value exports)
{
    // A Worker inherits the binding, and gets an empty one.
    if (startingLink)
        (*startingLink)(env, exports);
    return exports;
}

/// Node-API documents no conversion, but this is how Node itself has done it in every version.
v8::Local<v8::Object> objectOf(napi_value value)
{
    v8::Local<v8::Object> object;
    static_assert(sizeof object == sizeof(void *));
    std::memcpy(static_cast<void *>(&object), static_cast<void *>(&value), sizeof object);
    return object;
}

/// With the empty deleter, V8 does not take the memory's size as a reason to collect.
v8::Local<v8::ArrayBuffer> bufferOver(v8::Isolate *isolate, const SharedMemory &memory)
{
    return v8::ArrayBuffer::New(
        isolate, v8::ArrayBuffer::NewBackingStore(memory.data(), memory.size(),
                                                  v8::BackingStore::EmptyDeleter, nullptr));
}

std::unique_ptr<node::CommonEnvironmentSetup> createEnvironment(const QStringList &arguments)
{
    // The default flags add kOwnsInspector, which takes SIGUSR1 and aborts a second runtime.
    const auto flags = node::EnvironmentFlags::kOwnsProcessState;
    std::vector<std::string> args{nodeProgram()};
    for (const QString &argument : arguments)
        args.push_back(argument.toStdString());
    const std::vector<std::string> options;
    std::vector<std::string> errors;
    auto setup =
        node::CommonEnvironmentSetup::Create(nodePlatform(), &errors, args, options, flags);
    if (!setup) {
        throw Error(QStringLiteral("Node.js cannot start: ") +
                    QString::fromStdString(errors.empty() ? "no reason given" : errors.front()));
    }
    return setup;
}

} // namespace

struct Engine::Private
{
    Private(Hooks engineHooks, const QStringList &arguments)
        : hooks(std::move(engineHooks)), setup(createEnvironment(arguments))
    {
        // V8's background work, such as compiling WebAssembly, ends only in a loop that is alive.
        uv_async_init(loop, keepAlive, nullptr);
    }

    ~Private()
    {
        isolate->CancelTerminateExecution();
        uv_close(reinterpret_cast<uv_handle_t *>(keepAlive),
                 [](uv_handle_t *handle) { delete reinterpret_cast<uv_async_t *>(handle); });
    }

    Q_DISABLE_COPY_MOVE(Private)

    bool hasOwnWork() const
    {
        uv_unref(reinterpret_cast<uv_handle_t *>(keepAlive));
        const bool alive = uv_loop_alive(loop) != 0;
        uv_ref(reinterpret_cast<uv_handle_t *>(keepAlive));
        return alive;
    }

    Hooks hooks;
    ProcessShare share;
    HeapGuard heapGuard;
    std::unique_ptr<node::CommonEnvironmentSetup> setup;
    v8::Isolate *isolate = setup->isolate();
    uv_loop_t *loop = setup->event_loop();
    v8::Locker locker{isolate};
    v8::Isolate::Scope isolateScope{isolate};
    v8::HandleScope handleScope{isolate};
    v8::Local<v8::Context> context = setup->context();
    v8::Context::Scope contextScope{context};
    v8::Local<v8::Value> enter;
    v8::Local<v8::Object> resource = v8::Object::New(isolate);
    uv_async_t *keepAlive = new uv_async_t;
    std::atomic<bool> stopped = false;
};

void Engine::exposeBridgeForTesting()
{
    isBridgeExposed = true;
}

Engine::Engine(const Setup &setup) : d(std::make_unique<Private>(setup.hooks, setup.arguments))
{
    v8::Isolate *isolate = d->isolate;
    isolate->SetStackLimit(setup.stack.scriptLimit);
    node::Environment *env = d->setup->env();
    node::SetProcessExitHandler(env,
                                [this](node::Environment *, int code) { d->hooks.exited(code); });
    // Node keeps the address.
    static const napi_module binding{
        NAPI_MODULE_VERSION, 0, __FILE__, linkBinding, "qtnode", nullptr, {}};
    node::AddLinkedBinding(env, binding);
    d->share.link(env);

    const auto bridgeName = v8::String::NewFromUtf8Literal(isolate, "bridge");
    v8::Global<v8::Object> exports;
    v8::Global<v8::Object> bridge;
    const std::function<void(napi_env, napi_value)> link = [&](napi_env api, napi_value value) {
        napi_value object = nullptr;
        napi_create_object(api, &object);
        exports.Reset(isolate, objectOf(value));
        bridge.Reset(isolate, objectOf(object));
        objectOf(value)->Set(d->context, bridgeName, objectOf(object)).Check();
        objectOf(object)
            ->Set(d->context, v8::String::NewFromUtf8Literal(isolate, "memory"),
                  bufferOver(isolate, *setup.memory))
            .Check();
        const auto callBound = [](const v8::FunctionCallbackInfo<v8::Value> &) {
            clearUpperVectorHalves();
            currentHooks->callBound();
        };
        objectOf(object)
            ->Set(d->context, v8::String::NewFromUtf8Literal(isolate, "callBound"),
                  v8::Function::New(d->context, callBound, {}, 0, v8::ConstructorBehavior::kThrow)
                      .ToLocalChecked())
            .Check();
        currentHooks = &d->hooks;
        d->hooks.link(api, object);
    };
    const QScopedValueRollback starting(startingLink, &link);
    // The handles made here last as long as the engine does.
    if (node::LoadEnvironment(env, setup.script.constData()).IsEmpty() || bridge.IsEmpty() ||
        !bridge.Get(isolate)
             ->Get(d->context, v8::String::NewFromUtf8Literal(isolate, "enter"))
             .ToLocal(&d->enter) ||
        !d->enter->IsFunction())
        throw Error(QStringLiteral("Node.js cannot start: qtnode's adapter failed"));
    // Node gives every later caller the same exports, and one that so much as copied `memory` would
    // touch pages that are not committed.
    if (!isBridgeExposed)
        exports.Get(isolate)->Delete(d->context, bridgeName).Check();
    d->heapGuard.watch(isolate, setup.heapLimit, d->hooks.outOfMemory);
}

Engine::~Engine() = default;

bool Engine::enter()
{
    clearUpperVectorHalves();
    const v8::HandleScope scope(d->isolate);
    return !d->enter.As<v8::Function>()->Call(d->context, d->resource, 0, nullptr).IsEmpty();
}

void Engine::turn()
{
    clearUpperVectorHalves();
    const v8::HandleScope scope(d->isolate);
    // Closing a callback scope runs process.nextTick's queue and the promise jobs.
    node::CallbackScope(d->setup->env(), d->resource, {0, 0}); // NOLINT(bugprone-unused-raii)
    if (!d->stopped)
        uv_run(d->loop, UV_RUN_NOWAIT);
}

bool Engine::waitForWork()
{
    if (!d->hasOwnWork()) {
        // libuv knows nothing of V8's background tasks.
        const v8::HandleScope scope(d->isolate);
        nodePlatform()->DrainTasks(d->isolate);
        return d->hasOwnWork();
    }
    backend().wait(timeout());
    return true;
}

LoopBackend Engine::backend() const
{
    return LoopBackend(d->keepAlive);
}

int Engine::timeout() const
{
    uv_update_time(d->loop);
    return uv_backend_timeout(d->loop);
}

void Engine::collectGarbage()
{
    const v8::HandleScope scope(d->isolate);
    d->isolate->ClearKeptObjects();
    d->isolate->LowMemoryNotification();
}

void Engine::emitExit()
{
    const v8::HandleScope scope(d->isolate);
    const v8::TryCatch ignored(d->isolate);
    static_cast<void>(node::EmitProcessExit(d->setup->env()).IsJust());
}

void Engine::stop()
{
    if (!d->stopped.exchange(true))
        node::Stop(d->setup->env());
}

} // namespace qtnode::detail
