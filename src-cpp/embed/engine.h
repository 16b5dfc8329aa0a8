#pragma once

#include <QtCore/QByteArray>

#include <functional>
#include <memory>

// Declared as in Node-API's header, of which this folder and the others use different copies.
struct napi_env__;   // NOLINT(bugprone-reserved-identifier)
struct napi_value__; // NOLINT(bugprone-reserved-identifier)

namespace qtnode::detail {

/// One Node.js environment, with its isolate entered on this thread for as long as it lives.
///
/// So a Node-API value made outside any handle scope lasts as long as the engine does.
class Engine
{
public:
    struct Hooks
    {
        /// Fills the exports of the linked binding `qtnode`.
        std::function<void(napi_env__ *, napi_value__ *)> link;
        /// A script has called process.exit(). JavaScript is being unwound.
        std::function<void(int)> exited;
    };

    /// Starts Node and runs `script`, which may require built-in modules.
    /// Throws Error if it cannot.
    Engine(const QByteArray &script, Hooks hooks);
    ~Engine();
    Q_DISABLE_COPY_MOVE(Engine)

    /// Runs promise jobs, then what is ready in Node's loop. No JavaScript may be on the stack.
    void turn();
    /// Sleeps until the loop has work. If it expects none, finishes V8's own and returns false.
    bool waitForWork();
    /// A descriptor that becomes readable when the loop has work.
    int descriptor() const;
    /// Milliseconds until the loop has work that the descriptor will not tell of, or -1.
    int timeout() const;

    void collectGarbage();
    /// Emits `exit` on `process`.
    void emitExit();
    /// Unwinds any running JavaScript, and lets none run again.
    void stop();

private:
    struct Private;
    std::unique_ptr<Private> d;
};

} // namespace qtnode::detail
