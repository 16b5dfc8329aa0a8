#pragma once

#include <qtnode/detail/codec.h>
#include <qtnode/stream_error.h>

#include <QtCore/QFuture>
#include <QtCore/QPromise>

#include <functional>
#include <vector>

namespace qtnode::detail {

class Mailbox;

/// The calling thread's own.
std::shared_ptr<Mailbox> threadMailbox();

/// Where the outcome of a promise or a stream goes.
class Sink
{
public:
    Sink() = default;
    virtual ~Sink() = default;
    Q_DISABLE_COPY_MOVE(Sink)

    virtual void yield(Reader &reader) = 0;
    virtual void finish() = 0;
    virtual void fail(const Error &error) = 0;
    /// The future through which the work can be cancelled, if there is one.
    virtual std::optional<QFuture<void>> future() const { return std::nullopt; }

    /// That of the thread which has asked, if the call was queued.
    std::shared_ptr<Mailbox> caller;
};

/// Reads a promise or a stream, and feeds `sink` from the change log.
void readInto(Reader &reader, std::unique_ptr<Sink> sink);

using WriteResult = std::function<void(Writer &)>;
/// Copies the results that a future has from an index on.
using CopyResults = std::function<std::vector<WriteResult>(int)>;

/// Writes a promise that follows `future`.
void writeFuture(Writer &writer, const QFuture<void> &future, CopyResults copyResults);

/// The results from `first` on that can be had without waiting.
template <typename T>
QList<T> resultsSoFar(QFuture<T> future, int first)
{
    QList<T> results;
    try {
        for (int index = first; !future.isCanceled() && index < future.resultCount(); ++index)
            results.append(future.resultAt(index));
        if (future.isFinished())
            future.waitForFinished();
    } catch (const StreamError<T> &error) {
        return error.results().mid(first);
    } catch (...) { // NOLINT(bugprone-empty-catch)
        // The future keeps its exception for whoever asks how it has ended.
    }
    return results;
}

template <typename T>
class PromiseSink final : public Sink
{
public:
    PromiseSink() { promise.start(); }

    void yield([[maybe_unused]] Reader &reader) override
    {
        if constexpr (!std::is_void_v<T>)
            promise.addResult(detail::read<T>(reader));
    }

    void finish() override { promise.finish(); }

    void fail(const Error &error) override
    {
        if constexpr (std::is_copy_constructible_v<T>) {
            // Only the first exception counts.
            if (const QList<T> results = resultsSoFar(promise.future(), 0); !results.isEmpty())
                promise.setException(StreamError<T>(error, results));
        }
        promise.setException(error);
        promise.finish();
    }

    std::optional<QFuture<void>> future() const override { return QFuture<void>(promise.future()); }

    QPromise<T> promise;
};

template <typename T>
struct Codec<QFuture<T>>
{
    static QByteArray describe(Bridge &bridge)
    {
        return describeAs("promise", {detail::describe<T>(bridge)});
    }

    static void write(Writer &writer, const QFuture<T> &future)
    {
        if constexpr (std::is_void_v<T>) {
            writeFuture(writer, future, {});
        } else {
            writeFuture(writer, QFuture<void>(future), [future](int first) {
                std::vector<WriteResult> copies;
                for (const T &result : resultsSoFar(future, first))
                    copies.emplace_back([result](Writer &out) { detail::write(out, result); });
                return copies;
            });
        }
    }

    static QFuture<T> read(Reader &reader)
    {
        auto *sink = new PromiseSink<T>;
        std::unique_ptr<Sink> owner(sink);
        QFuture<T> future = sink->promise.future();
        readInto(reader, std::move(owner));
        return future;
    }
};

} // namespace qtnode::detail
