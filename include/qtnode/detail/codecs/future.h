#pragma once

#include <qtnode/detail/codec.h>

#include <QtCore/QFuture>
#include <QtCore/QPromise>

#include <functional>

namespace qtnode::detail {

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
};

/// Reads a promise or a stream, and feeds `sink` from the change log.
void readInto(Reader &reader, std::unique_ptr<Sink> sink);

/// Writes a promise that follows `future`. `writeResult` writes the result at an index.
void writeFuture(Writer &writer, const QFuture<void> &future,
                 std::function<void(Writer &, int)> writeResult);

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
            writeFuture(writer, QFuture<void>(future), [future](Writer &out, int index) {
                detail::write(out, future.resultAt(index));
            });
        }
    }

    static QFuture<T> read(Reader &reader)
    {
        auto sink = std::make_unique<PromiseSink<T>>();
        QFuture<T> future = sink->promise.future();
        readInto(reader, std::move(sink));
        return future;
    }
};

} // namespace qtnode::detail
