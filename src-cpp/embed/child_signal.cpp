#include "child_signal.h"

#ifdef Q_OS_UNIX
#include <uv.h>

#include <array>
#include <atomic>
#include <cerrno>
#include <csignal>
#include <mutex>
#include <utility>

#include <unistd.h>

namespace qtnode::detail {
namespace {

using SignalAction = struct sigaction;

/// Stands in for one handler of the host's. A later handler may call the one that it replaced, as
/// QProcess's does, so a single relay put back on top of it would end up calling itself.
struct Relay
{
    /// Written once, since whoever has seen a relay may call it at any later time.
    SignalAction host;
    std::atomic<bool> taken;
};

constexpr size_t relayCount = 16;
std::array<Relay, relayCount> relays;
std::atomic<void (*)(int)> libuvHandler;

std::mutex childSignalMutex;
int childSignalUsers = 0;
/// For each relay, what it last replaced: the same handler, but the flags may have changed.
std::array<SignalAction, relayCount> replacedActions;

bool hasHandler(const SignalAction &action)
{
    return action.sa_handler != SIG_DFL && action.sa_handler != SIG_IGN;
}

void tellBoth(const Relay &relay, int number, siginfo_t *info, void *context)
{
    const int error = errno;
    // libuv's handler takes a lock, so no other signal may interrupt it.
    sigset_t all;
    sigset_t before;
    sigfillset(&all);
    pthread_sigmask(SIG_SETMASK, &all, &before);
    libuvHandler.load()(number);
    pthread_sigmask(SIG_SETMASK, &before, nullptr);

    if (relay.taken && hasHandler(relay.host)) {
        if (relay.host.sa_flags & SA_SIGINFO)
            relay.host.sa_sigaction(number, info, context);
        else
            relay.host.sa_handler(number);
    }
    errno = error;
}

template <size_t Index>
void relayHandler(int number, siginfo_t *info, void *context)
{
    tellBoth(relays[Index], number, info, context);
}

template <size_t... Index>
constexpr auto handlersOf(std::index_sequence<Index...>)
{
    return std::array{&relayHandler<Index>...};
}

constexpr auto relayHandlers = handlersOf(std::make_index_sequence<relayCount>());

SignalAction currentAction()
{
    SignalAction action = {};
    sigaction(SIGCHLD, nullptr, &action);
    return action;
}

void installRelay(const SignalAction &host)
{
    for (size_t index = 0; index < relayCount; ++index) {
        Relay &relay = relays[index];
        if (host.sa_sigaction == relayHandlers[index])
            return;
        if (!relay.taken) {
            relay.host = host;
            relay.taken = true;
        } else if (relay.host.sa_handler != host.sa_handler) {
            continue;
        }
        replacedActions[index] = host;
        SignalAction action = host;
        action.sa_sigaction = relayHandlers[index];
        const int kept = SA_RESTART | SA_NOCLDSTOP;
        action.sa_flags =
            SA_SIGINFO | (hasHandler(host) ? host.sa_flags & (kept | SA_ONSTACK) : kept);
        sigaction(SIGCHLD, &action, nullptr);
        return;
    }
}

/// libuv touches the handler only for its first watcher and its last, so this one never ends.
void watchForGood(const SignalAction &host)
{
    static uv_loop_t loop;
    static uv_signal_t watcher;
    // Without descriptors to spare, the spawn that follows fails too.
    if (uv_loop_init(&loop) != 0)
        return;
    uv_signal_init(&loop, &watcher);
    uv_signal_start(&watcher, [](uv_signal_t *, int) { kill(getpid(), SIGCHLD); }, SIGCHLD);
    libuvHandler = currentAction().sa_handler;
    installRelay(host);
    // Repeats a signal that the host has missed just now. The loop never runs again, and libuv
    // does not mind that its pipe fills.
    uv_run(&loop, UV_RUN_NOWAIT);
}

} // namespace

ChildSignal::ChildSignal()
{
    const std::lock_guard lock(childSignalMutex);
    ++childSignalUsers;
}

ChildSignal::~ChildSignal()
{
    const std::lock_guard lock(childSignalMutex);
    if (--childSignalUsers > 0)
        return;
    const SignalAction current = currentAction();
    for (size_t index = 0; index < relayCount; ++index) {
        if (current.sa_sigaction == relayHandlers[index])
            sigaction(SIGCHLD, &replacedActions[index], nullptr);
    }
}

void ChildSignal::share()
{
    const std::lock_guard lock(childSignalMutex);
    if (libuvHandler)
        installRelay(currentAction());
    else
        watchForGood(currentAction());
}

} // namespace qtnode::detail
#else
qtnode::detail::ChildSignal::ChildSignal() = default;
qtnode::detail::ChildSignal::~ChildSignal() = default;
void qtnode::detail::ChildSignal::share() {}
#endif
