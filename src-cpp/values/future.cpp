#include "../bridge/bridge.h"
#include "../bridge/mailbox.h"

#include <qtnode/detail/call.h>

#include <QtCore/QCoreApplication>
#include <QtCore/QFutureWatcher>
#include <QtCore/QTimer>

#include <deque>

namespace qtnode::detail {
namespace {

/// How long a stream's failure waits for another thread's event loop. That thread may have none, or
/// be blocked on this very future.
constexpr std::chrono::seconds callersGrace(1);

/// Feeds a sink from a promise or a stream.
class Awaiter final : public Receiver, public std::enable_shared_from_this<Awaiter>
{
public:
    Awaiter(Bridge &bridge, std::unique_ptr<Sink> sink, bool isPromise, bool reportsRejection)
        : m_bridge(bridge), m_sink(std::move(sink)), m_owesValue(isPromise),
          m_reportsRejection(reportsRejection)
    {
    }

    void start(const Handle &promise)
    {
        Call call(promise, Op::Await);
        call.raw(id);
        m_subscription = call.result<Handle>();
        if (const auto future = m_sink->future()) {
            // Queued, because the watcher must not be destroyed inside its own event.
            QObject::connect(
                &m_watcher, &QFutureWatcherBase::canceled, &m_watcher,
                [this] { leave()->finish(); }, Qt::QueuedConnection);
            m_watcher.setFuture(*future);
        }
    }

    void receive(int topic, Reader &reader) override
    {
        if (m_failure)
            return;
        if (Step(topic) == Step::Finish && !m_owesValue)
            return leave()->finish();
        try {
            // QFuture::result() would read a result that is not there.
            if (Step(topic) == Step::Finish)
                throw Error(QStringLiteral("a promise has finished without its value"));
            reader.rethrow();
            // Making a wrapper runs a script, which may stop the runtime and so abandon this.
            const std::shared_ptr<Sink> sink = m_sink;
            sink->yield(reader);
            m_owesValue = false;
            m_hasResults = true;
        } catch (...) {
            if (!m_sink)
                return;
            const Error error = currentError();
            if (m_reportsRejection)
                m_bridge.report(error);
            if (m_hasResults && m_sink->future())
                failAfterResults(error);
            else
                leave()->fail(error);
        }
    }

    void abandon(const Error &reason) override
    {
        // The continuation of a future abandoned before may have run a loop that cancelled this
        // one.
        if (m_sink)
            leave()->fail(m_failure.value_or(reason));
    }

private:
    /// A future drops its results as it fails, and its watchers then skip the events about them
    /// that are still on their way. So the failure goes through the caller's event queue first.
    void failAfterResults(const Error &error)
    {
        m_failure = error;
        m_subscription.reset();
        const auto fail = [self = weak_from_this(), error] {
            if (const auto awaiter = self.lock())
                awaiter->abandon(error);
        };
        const std::shared_ptr<Mailbox> own = threadMailbox();
        const bool hasCaller = m_sink->caller && !m_sink->caller->hasThreadEnded();
        const std::shared_ptr<Mailbox> caller = hasCaller ? m_sink->caller : own;
        // Twice, for the slots that a watcher reaches through a queued connection.
        caller->post([fail, home = std::weak_ptr(own)] {
            threadMailbox()->post([fail, home] {
                if (const auto mailbox = home.lock())
                    mailbox->post(fail);
            });
        });
        if (caller != own)
            QTimer::singleShot(callersGrace, &m_watcher, fail);
    }

    /// Ends the subscription, which cancels unfinished work. May destroy this.
    std::shared_ptr<Sink> leave()
    {
        std::shared_ptr<Sink> sink = std::move(m_sink);
        m_watcher.disconnect();
        QCoreApplication::removePostedEvents(&m_watcher);
        m_subscription.reset();
        m_bridge.dismiss(id);
        return sink;
    }

    Bridge &m_bridge;
    std::shared_ptr<Sink> m_sink;
    bool m_owesValue;
    bool m_reportsRejection;
    bool m_hasResults = false;
    std::optional<Error> m_failure;
    Handle m_subscription;
    QFutureWatcher<void> m_watcher;
};

/// Sends a QFuture's results to the adapter.
class Feeder final : public Receiver, public std::enable_shared_from_this<Feeder>
{
public:
    Feeder(Handle source, CopyResults copyResults)
        : m_source(std::move(source)), m_copyResults(std::move(copyResults))
    {
    }

    void start(const QFuture<void> &future)
    {
        // At the first chance, since the future drops them if it fails.
        copyResults();
        QObject::connect(&m_watcher, &QFutureWatcherBase::resultsReadyAt, &m_watcher,
                         [this] { copyResults(); });
        const auto wake = [this] { shared_from_this()->feed(); };
        QObject::connect(&m_watcher, &QFutureWatcherBase::resultsReadyAt, &m_watcher, wake,
                         Qt::QueuedConnection);
        QObject::connect(&m_watcher, &QFutureWatcherBase::finished, &m_watcher, wake,
                         Qt::QueuedConnection);
        m_watcher.setFuture(future);
    }

private:
    void copyResults()
    {
        if (!m_copyResults)
            return;
        for (WriteResult &result : m_copyResults(m_copied)) {
            m_unsent.push_back(std::move(result));
            ++m_copied;
        }
    }

    void feed()
    {
        if (m_ended)
            return;
        QFuture<void> future = m_watcher.future();
        const bool finished = future.isFinished();
        try {
            copyResults();
            while (!m_unsent.empty()) {
                const WriteResult result = std::move(m_unsent.front());
                m_unsent.pop_front();
                send(Step::Yield, result);
            }
            if (!finished)
                return;
            future.waitForFinished();
            if (future.isCanceled()) {
                throw Error(QStringLiteral("AbortError"),
                            QStringLiteral("the QFuture was cancelled"), {},
                            QStringLiteral("ABORT_ERR"));
            }
            end(std::nullopt);
        } catch (...) {
            end(currentError());
        }
    }

    void end(const std::optional<Error> &error)
    {
        if (std::exchange(m_ended, true))
            return;
        try {
            send(error ? Step::Fail : Step::Finish, [&](Writer &writer) {
                if (error)
                    writer.error(*error);
            });
        } catch (const Error &) { // NOLINT(bugprone-empty-catch)
            // The runtime has stopped, so nothing waits for the future any more.
        }
        m_source->bridge->dismiss(id);
    }

    void send(Step step, const std::function<void(Writer &)> &write)
    {
        Call call(m_source, Op::Feed, int(step));
        write(call);
        call.result<void>();
    }

    Handle m_source;
    CopyResults m_copyResults;
    std::deque<WriteResult> m_unsent;
    QFutureWatcher<void> m_watcher;
    int m_copied = 0;
    bool m_ended = false;
};

} // namespace

std::shared_ptr<Mailbox> threadMailbox()
{
    thread_local const std::shared_ptr<Mailbox> mailbox = [] {
        std::shared_ptr<Mailbox> made(new Mailbox, Mailbox::Deleter());
        made->setOwner(made);
        return made;
    }();
    return mailbox;
}

void readInto(Reader &reader, std::unique_ptr<Sink> sink)
{
    Bridge &bridge = reader.bridge();
    const bool isPromise = reader.peek() != Tag::Stream;
    const Handle promise = reader.handle();
    const auto awaiter =
        std::make_shared<Awaiter>(bridge, std::move(sink), isPromise, reader.reportsRejection);
    bridge.enlist(awaiter);
    try {
        awaiter->start(promise);
    } catch (...) {
        awaiter->abandon(currentError());
        throw;
    }
}

void writeFuture(Writer &writer, const QFuture<void> &future, CopyResults copyResults)
{
    Bridge &bridge = writer.bridge();
    const auto source = Call(bridge, Op::MakeSource).result<Handle>();
    const auto feeder = std::make_shared<Feeder>(source, std::move(copyResults));
    bridge.enlist(feeder);
    feeder->start(future);
    writer.handle(Tag::Promise, source);
}

} // namespace qtnode::detail
