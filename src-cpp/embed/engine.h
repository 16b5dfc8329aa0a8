#pragma once

#include "loop_backend.h"
#include "shared_memory.h"
#include "thread_stack.h"

#include <QtCore/QByteArray>
#include <QtCore/QStringList>

#include <functional>
#include <memory>

// Declared as in Node-API's header, of which this folder and the others use different copies.
struct napi_env__;   // NOLINT(bugprone-reserved-identifier)
struct napi_value__; // NOLINT(bugprone-reserved-identifier)

namespace qtnode::detail {

/// One Node.js environment, with its isolate entered on this thread for as long as it lives.
class Engine
{
public:
    struct Hooks
    {
        /// Fills `bridge` of the linked binding `qtnode`, which has `memory` already.
        std::function<void(napi_env__ *, napi_value__ *)> link;
        /// A script has called process.exit(). This and the next must call stop().
        std::function<void(int)> exited;
        std::function<void()> outOfMemory;
        /// What `bridge.callBound` runs. It goes round Node-API, which would cost as much as the
        /// rest of a bound call.
        std::function<void()> callBound;
    };

    struct Setup
    {
        /// What Node starts with. It may require built-in modules, and must set `bridge.enter`.
        /// Only this script finds `bridge` in the binding, so it must run no user code.
        QByteArray script;
        /// Must outlive the engine.
        const SharedMemory *memory;
        ThreadStack stack;
        /// In bytes, or 0 for V8's own.
        size_t heapLimit;
        Hooks hooks;
        /// For `process.argv`. Node reads no option from them.
        QStringList arguments;
    };

    /// For tests that forge messages: engines that start from now on leave `bridge` in the binding,
    /// where any script can crash the process with it.
    static void exposeBridgeForTesting();

    /// Starts Node. Throws Error if it cannot.
    explicit Engine(const Setup &setup);
    ~Engine();
    Q_DISABLE_COPY_MOVE(Engine)

    /// Calls `bridge.enter`, which must not throw. Returns false if it did not finish.
    bool enter();
    /// Runs promise jobs, then what is ready in Node's loop. No JavaScript may be on the stack.
    void turn();
    /// Sleeps until the loop has work. If it expects none, finishes V8's own and returns false.
    bool waitForWork();
    /// Valid for as long as the engine.
    LoopBackend backend() const;
    /// Milliseconds until the loop has work that the backend will not tell of, or -1.
    int timeout() const;

    void collectGarbage();
    /// Emits `exit` on `process`.
    void emitExit();
    /// Unwinds any running JavaScript, and lets none run again. Any thread may call it.
    void stop();

private:
    struct Private;
    std::unique_ptr<Private> d;
};

} // namespace qtnode::detail
