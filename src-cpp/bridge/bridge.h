#pragma once

#include "../wrappers/list_edits.h"
#include "../wrappers/type_table.h"
#include "../wrappers/wrapper_graph.h"
#include "change_log.h"
#include "channel.h"
#include "mailbox.h"
#include "receivers.h"
#include "watchdog.h"

#include <qtnode/runtime.h>

#include <QtCore/QTimer>

#include <atomic>
#include <deque>
#include <mutex>
#include <thread>

namespace qtnode::detail {

class Bindings;
class HostObjects;
class LoopDriver;

Error stackOverflowError();

/// The C++ end of one runtime. Handles share it, so it outlives its engine and its Runtime.
///
/// bridge.cpp has its start and its loop, stopping.cpp its end, and crossing.cpp what passes
/// between the two sides.
class Bridge : public std::enable_shared_from_this<Bridge>
{
public:
    /// A bridge that is not running, and whose calls throw `reason`.
    static std::shared_ptr<Bridge> create(const Error &reason);
    /// For create() alone.
    explicit Bridge(const Error &reason);
    ~Bridge();
    Q_DISABLE_COPY_MOVE(Bridge)

    /// The bridge of Runtime::current().
    static Bridge &current();
    /// The bridge of this thread's runtime, if it has one.
    static Bridge *existing();

    /// Takes options that have been checked.
    void start(Runtime *runtime, const Runtime::Options &options);
    /// The Runtime is being destroyed.
    void close();

    struct Stop
    {
        QString reason;
        /// For Runtime::stopped, if that is to be emitted.
        std::optional<int> exitCode;
        /// Whether the reason goes to Runtime::errorOccurred when no call can throw it.
        bool isFault = false;
    };
    /// Unwinds any JavaScript, after which the engine goes. Any thread may call it.
    void stop(const Stop &how);

    Runtime *runtime() const { return m_runtime; }
    bool isRunning() const { return m_running; }
    /// Valid once isRunning() is false.
    const Error &stopReason() const { return m_stopReason; }
    bool isOwnThread() const { return std::this_thread::get_id() == m_thread; }
    /// Then nothing can happen to the bridge but what its remaining users do.
    bool hasThreadEnded() const { return m_isTornDown && m_mailbox->hasThreadEnded(); }
    void checkThread() const
    {
        if (Q_UNLIKELY(!isOwnThread()))
            throwWrongThread();
    }

    /// Keeps the bridge alive, on its own thread.
    class Pin
    {
    public:
        explicit Pin(Bridge &bridge) : m_bridge(bridge)
        {
            if (Q_UNLIKELY(!bridge.m_self))
                bridge.m_self = bridge.shared_from_this();
            ++bridge.m_pins;
        }

        ~Pin()
        {
            if (--m_bridge.m_pins == 0 && Q_UNLIKELY(!m_bridge.m_engine))
                std::exchange(m_bridge.m_self, {});
        }

        Q_DISABLE_COPY_MOVE(Pin)

    private:
        Bridge &m_bridge;
    };

    /// Brackets a call. The outermost endCall() replays the log.
    void beginCall()
    {
        ++m_depth;
        sendAnyNotices();
    }

    /// C++ may have connected to a getter, which must be watched before a script goes on.
    void sendAnyNotices()
    {
        if (Q_UNLIKELY(m_hasNotices.load(std::memory_order_relaxed)))
            sendNotices();
    }

    void endCall();
    /// Leaves any replay to the event loop, for a caller inside which no slot may run.
    void endCallQuietly();
    /// Runs the request at `start`, and returns where its answer starts.
    qsizetype enter(qsizetype start, Op op);
    /// Whether a call or a replay is under way, at whose end the wrappers will be looked at.
    bool isBusy() const { return m_depth > 0 || isReplaying(); }
    /// Whether a slot is running from the log, and has not started an event loop of its own.
    bool isReplaying() const;
    /// Whether Node's loop may run now.
    bool canWait() const { return m_scriptDepth == 0; }
    /// Numbers the innermost call to JavaScript, or turn of Node's loop.
    quint64 scriptRun() const { return m_scriptRun; }
    /// Runs Node's loop alone until the task has an outcome. `what` names it in errors.
    Handle await(const Handle &task, const QString &what);
    void collectGarbage();

    /// Tells the adapter, before any more JavaScript runs, to watch a topic of a handle, or gives
    /// it a Notice. Any thread may call it.
    void notice(int handle, int topic);
    /// Has `listEdits` flushed before any more JavaScript runs.
    void flushBeforeScript() { m_hasNotices = true; }
    /// Runs `work` from the event loop of the runtime's thread. Any thread may call it.
    void post(std::function<void()> work) { m_mailbox->post(std::move(work)); }
    /// Like post(), but `call` is sure to run: at the latest when the runtime stops, or here and
    /// now if it has.
    void queue(std::function<void()> call);
    /// The receiver for queued connections to the runtime's thread.
    QObject *context() const { return m_mailbox.get(); }

    /// Gives the receiver an id, unless it has one, and keeps it until it is dismissed.
    void enlist(const std::shared_ptr<Receiver> &receiver);
    void dismiss(Id id) { m_receivers.remove(id); }

    /// Emits Runtime::errorOccurred once no JavaScript is on the stack.
    void report(const Error &error);
    /// Emits Runtime::errorOccurred now.
    void announce(const Error &error);

    /// Logs an error that nobody listens for.
    static void log(const Error &error);

    ThreadStack stack;
    Channel channel;
    TypeTable types;
    WrapperGraph wrappers{*this};
    ListEdits listEdits{*this};
    const std::shared_ptr<HostObjects> hostObjects;
    const std::shared_ptr<Bindings> bindings;
    /// How many C++ functions and futures JavaScript holds.
    int lentCount = 0;

private:
    /// The bridge whose Runtime lives on this thread.
    static thread_local Bridge *s_current;
    /// An engine stays until its JavaScript has unwound, even if its Runtime has gone.
    static thread_local bool s_hasEngine;

    /// Spans the running of JavaScript, which the time limit applies to.
    class InScript
    {
    public:
        explicit InScript(Bridge &bridge)
            : m_bridge(bridge), m_isTiming(bridge.m_watchdog && bridge.m_watchdog->start()),
              m_outerRun(std::exchange(bridge.m_scriptRun, ++bridge.m_scriptRuns))
        {
            ++m_bridge.m_scriptDepth;
        }

        ~InScript()
        {
            --m_bridge.m_scriptDepth;
            m_bridge.m_scriptRun = m_outerRun;
            if (m_isTiming)
                m_bridge.m_watchdog->cancel();
        }

        Q_DISABLE_COPY_MOVE(InScript)

    private:
        Bridge &m_bridge;
        bool m_isTiming;
        quint64 m_outerRun;
    };

    void requestTurn();
    void turn(bool runsLoop = true);
    void runLoop();
    /// Has the adapter look for changes that no script has reported.
    void sweep(bool loopHasRun);
    /// Returns false if none was waiting.
    bool runQueuedCall();
    void tearDown();
    void sendNotices();
    /// What JavaScript calls.
    void deliver();
    void callBound();
    /// Takes in the entries from `start` to the top of the stack. Answers go on top of them.
    void takeEntries(qsizetype start, bool scriptIsWaiting);
    bool hasNews() const { return !m_log.isEmpty() || !m_errors.empty() || wrappers.hasSuspects(); }
    void replay();
    [[noreturn]] static void throwWrongThread();

    const std::thread::id m_thread = std::this_thread::get_id();
    const std::unique_ptr<Mailbox, Mailbox::Deleter> m_mailbox{new Mailbox};
    std::atomic<Runtime *> m_runtime = nullptr;
    /// Set while there is an engine or a Pin, so that a call need not count a reference atomically.
    std::shared_ptr<Bridge> m_self;
    int m_pins = 0;
    std::atomic<bool> m_isTornDown = false;
    std::unique_ptr<Engine> m_engine;
    std::unique_ptr<LoopDriver> m_driver;
    std::unique_ptr<Watchdog> m_watchdog;
    /// Runs only while a sweep is unfinished.
    std::unique_ptr<QTimer> m_sweepTimer;

    /// Guards the next four, and the end of the engine.
    std::mutex m_stopMutex;
    std::atomic<bool> m_running = false;
    Error m_stopReason;
    Stop m_stop;
    std::deque<std::function<void()>> m_queuedCalls;

    /// Open calls and turns, and how many of those have JavaScript on the stack.
    int m_depth = 0;
    int m_scriptDepth = 0;
    quint64 m_scriptRun = 0;
    quint64 m_scriptRuns = 0;
    /// The level of the event loop in which the log is being replayed, or -1.
    int m_replayLevel = -1;
    std::atomic<bool> m_turnRequested = false;

    std::mutex m_noticeMutex;
    std::vector<Word> m_notices;
    std::atomic<bool> m_hasNotices = false;

    Receivers m_receivers;
    Id m_lastId = Id(WellKnown::Bindings);
    ChangeLog m_log;
    std::deque<Error> m_errors;
};

} // namespace qtnode::detail
