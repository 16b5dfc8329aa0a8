#pragma once

/// \file
/// Calls that any thread may make. They run from the event loop of the runtime's thread.

#include <qtnode/detail/call.h>

#include <QtCore/QPointer>

namespace qtnode::detail {

/// The future that a queued call gives for the result R.
template <typename R>
struct Queued
{
    using Value = R;
};

template <typename T>
struct Queued<QFuture<T>>
{
    using Value = T;
};

template <typename R>
using FutureOf = QFuture<typename Queued<R>::Value>;

template <typename R>
inline constexpr bool isFuture = std::is_same_v<R, FutureOf<R>>;

/// The head of a request.
struct Address
{
    Op op;
    int a;
    int b;
};

/// Runs on the runtime's thread, since finding the numbers may take a call.
using FindAddress = std::function<Address(Bridge &)>;

/// For an Op that takes a handle, or none, and the type of its result.
template <typename R>
FindAddress typed(Op op, const Handle &handle = {})
{
    return [op, handle](Bridge &bridge) {
        return Address{op, handle ? handle->index : 0, typeId<R>(bridge)};
    };
}

struct QueuedCall
{
    FindAddress address;
    std::function<void(Writer &)> writeValues;
    std::unique_ptr<Sink> sink;
    /// Whether the answer is a promise or a stream, rather than the result itself.
    bool awaits;
};

bool isOwnThread(const Bridge &bridge);
void queue(Bridge &bridge, QueuedCall call);

/// Stands for the runtime of the application's thread, which is started if need be.
struct ApplicationRuntime
{
};
void queue(ApplicationRuntime, QueuedCall call);

/// An object on its way to another thread.
struct GuardedObject
{
    QPointer<const QObject> object;
    bool wasNull;
};

template <>
struct Codec<GuardedObject>
{
    static void write(Writer &writer, const GuardedObject &guarded);
};

/// A copy of an argument that does not depend on its caller.
template <typename T>
auto kept(const T &value)
{
    if constexpr (isTextView<T> || std::is_same_v<T, QAnyStringView>)
        return QAnyStringView(value).toString();
    else if constexpr (std::is_pointer_v<T> && std::is_convertible_v<T, const QObject *> &&
                       !hasConverter<T>)
        return GuardedObject{value, !value};
    else
        return value;
}

/// Values that have been copied, and that can be written later.
class KeptValues
{
public:
    /// With `isList`, they are a list of arguments.
    template <typename... T>
    static KeptValues of(bool isList, const T &...values)
    {
        const auto write = [isList, values...](Writer &writer) {
            if (isList)
                writer.word(Tag::List, int(sizeof...(T)));
            (detail::write(writer, values), ...);
        };
        using Write = decltype(write);
        return {new Write(write),
                [](const void *erased, Writer &writer) { (*static_cast<Write *>(erased))(writer); },
                [](const void *erased) { delete static_cast<Write *>(erased); }};
    }

    void operator()(Writer &writer) const { m_write(m_values.get(), writer); }

private:
    KeptValues(const void *values, void (*write)(const void *, Writer &),
               void (*destroy)(const void *))
        : m_values(values, destroy), m_write(write)
    {
    }

    std::shared_ptr<const void> m_values;
    void (*m_write)(const void *, Writer &);
};

template <>
struct Codec<KeptValues>
{
    static void write(Writer &writer, const KeptValues &values) { values(writer); }
};

/// A list of arguments.
template <typename... Args>
KeptValues keptList(const Args &...args)
{
    return KeptValues::of(true, detail::kept(args)...);
}

template <typename R, typename Target, typename... Values>
FutureOf<R> enqueue(Target &&target, FindAddress address, const Values &...values)
{
    auto *sink = new PromiseSink<typename Queued<R>::Value>;
    QueuedCall call{std::move(address), {}, std::unique_ptr<Sink>(sink), isFuture<R>};
    FutureOf<R> future = sink->promise.future();
    call.writeValues = KeptValues::of(false, detail::kept(values)...);
    detail::queue(std::forward<Target>(target), std::move(call));
    return future;
}

} // namespace qtnode::detail
