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

/// A list of arguments.
template <typename... Args>
auto keptList(const Args &...args)
{
    return std::make_tuple(detail::kept(args)...);
}

template <typename R, typename Target, typename... Values>
FutureOf<R> enqueue(Target &&target, FindAddress address, const Values &...values)
{
    auto sink = std::make_unique<PromiseSink<typename Queued<R>::Value>>();
    FutureOf<R> future = sink->promise.future();
    auto writeValues = [list = keptList(values...)](Writer &writer) {
        std::apply([&](const auto &...items) { (detail::write(writer, items), ...); }, list);
    };
    detail::queue(std::forward<Target>(target),
                  {std::move(address), std::move(writeValues), std::move(sink), isFuture<R>});
    return future;
}

} // namespace qtnode::detail
