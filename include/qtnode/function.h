#pragma once

#include <qtnode/detail/callback.h>
#include <qtnode/detail/queued_call.h>
#include <qtnode/result.h>

#include <functional>

namespace qtnode {

/// A handle to a JavaScript function. `Signature` is a function type, such as `int(QString)`.
template <typename Signature>
class Function;

/// A copyable handle to a JavaScript function, with the C++ types that it is called with.
template <typename R, typename... Args>
class Function<R(Args...)>
{
public:
    /// A null handle. Calling it throws.
    Function() = default;

    /// Whether it refers to nothing.
    bool isNull() const { return !m_handle; }

    /// Calls the function. Throws Error if it throws, or if a value has the wrong type.
    ///
    /// If R is a QFuture, any thread may call it.
    R operator()(const Args &...args) const
    {
        if constexpr (detail::isFuture<R>) {
            if (!detail::isOwnThread(detail::bridgeOf(m_handle)))
                return callAsync(args...);
        }
        detail::Call call(m_handle, detail::Op::Invoke);
        detail::writeArguments(call, args...);
        return call.result<R>();
    }

    /// Has the runtime's thread call the function from its event loop. Any thread may call it.
    ///
    /// Returns a `QFuture<R>`, or R if that is a QFuture. It carries any error.
    detail::FutureOf<R> callAsync(const Args &...args) const
    {
        const auto address = [handle = m_handle](detail::Bridge &) {
            return detail::Address{detail::Op::Invoke, handle->index, 0};
        };
        return detail::enqueue<R>(detail::bridgeOf(m_handle), address, detail::keptList(args...));
    }

    /// Calls the function, and returns any Error rather than throwing it.
    Result<R> tryCall(const Args &...args) const
    {
        try {
            if constexpr (std::is_void_v<R>)
                return (*this)(args...), Result<R>();
            else
                return Result<R>((*this)(args...));
        } catch (const Error &error) {
            return Result<R>(error);
        }
    }

private:
    friend struct detail::Codec<Function>;
    detail::Handle m_handle;
};

namespace detail {

template <typename R, typename... Args>
struct Codec<Function<R(Args...)>>
{
    static QByteArray describe(Bridge &bridge)
    {
        return describeAs("function", {detail::describe<R>(bridge),
                                       detail::describe<std::decay_t<Args>>(bridge)...});
    }

    static void write(Writer &writer, const Function<R(Args...)> &function)
    {
        writer.handle(Tag::Object, function.m_handle);
    }

    static Function<R(Args...)> read(Reader &reader)
    {
        Function<R(Args...)> function;
        function.m_handle = reader.handle();
        return function;
    }
};

template <typename R, typename... Args>
struct Codec<std::function<R(Args...)>>
{
    using Native = std::function<R(Args...)>;
    using Script = Function<R(Args...)>;

    static QByteArray describe(Bridge &bridge) { return Codec<Script>::describe(bridge); }

    static void write(Writer &writer, const std::function<R(Args...)> &function)
    {
        if (!function)
            return writer.word(Tag::Undefined);
        if (const auto *script = function.template target<Script>())
            return detail::write(writer, *script);
        const int type = typeId<Script>(writer.bridge());
        writeCallback(writer, type, ErasedFunction{new Native(function), &answer, &destroy});
    }

    static Native read(Reader &reader) { return Codec<Script>::read(reader); }

private:
    static void answer(const void *erased, Reader &in, Writer &out)
    {
        const Native &function = *static_cast<const Native *>(erased);
        WithArguments<std::decay_t<Args>...>::read(in, [&](std::decay_t<Args> &&...args) {
            if constexpr (std::is_void_v<R>)
                function(std::move(args)...);
            else
                detail::write(out, function(std::move(args)...));
        });
    }

    static void destroy(const void *erased) { delete static_cast<const Native *>(erased); }
};

} // namespace detail
} // namespace qtnode
