#pragma once

#include <qtnode/detail/listener.h>
#include <qtnode/function.h>

#include <QtCore/QAnyStringView>

namespace qtnode {

namespace detail {
/// That of the calling thread's runtime, which is started if need be.
Bridge &currentBridge();
} // namespace detail

/// A copyable handle that keeps a JavaScript object alive.
///
/// Members throw Error if the script throws, if a value has the wrong type, if the handle is null
/// or if its runtime has stopped.
class Object
{
public:
    /// A null handle. It crosses as `null`.
    Object() = default;

    /// A JavaScript value made of a C++ one, such as a QVariantMap or a `std::function`, in the
    /// current thread's runtime.
    template <typename T>
    static Object from(const T &value)
    {
        return convert<Object>(detail::currentBridge(), value);
    }

    /// The object itself as a T: a copy of its data, its wrapper, or a `Function` that calls it.
    template <typename T>
    T as() const
    {
        return convert<T>(detail::bridgeOf(m_handle), *this);
    }

    /// Whether it refers to nothing.
    bool isNull() const { return !m_handle; }

    /// Reads a property.
    template <typename T = Object>
    T get(QAnyStringView name) const
    {
        detail::Call call(m_handle, detail::Op::Get, typeId<T>());
        call.text(name);
        return call.result<T>();
    }

    /// Writes a property.
    template <typename T>
    void set(QAnyStringView name, const T &value) const
    {
        detail::Call call(m_handle, detail::Op::Set);
        call.text(name);
        detail::write(call, value);
        call.result<void>();
    }

    /// Calls a method. If R is a QFuture, any thread may call it.
    template <typename R = void, typename... Args>
    R call(QAnyStringView name, const Args &...args) const
    {
        if constexpr (detail::isFuture<R>) {
            if (!detail::isOwnThread(detail::bridgeOf(m_handle)))
                return callAsync<R>(name, args...);
        }
        return apply<R>(detail::Op::Call, name, args...);
    }

    /// Has the runtime's thread call a method from its event loop. Any thread may call it.
    ///
    /// Returns a `QFuture<R>`, or R if that is a QFuture. It carries any error.
    template <typename R = void, typename... Args>
    detail::FutureOf<R> callAsync(QAnyStringView name, const Args &...args) const
    {
        return detail::enqueue<R>(detail::bridgeOf(m_handle),
                                  detail::typed<R>(detail::Op::Call, m_handle), name,
                                  detail::keptList(args...));
    }

    /// Calls the constructor that is this object's property `name`.
    template <typename... Args>
    Object construct(QAnyStringView name, const Args &...args) const
    {
        return apply<Object>(detail::Op::Construct, name, args...);
    }

    /// Calls this object itself with `new`.
    template <typename... Args>
    Object create(const Args &...args) const
    {
        const auto holder = convert<Object>(detail::bridgeOf(m_handle),
                                            QMap<QString, Object>{{QStringLiteral("new"), *this}});
        return holder.construct("new", args...);
    }

    /// Looks a method up once, for many calls, with this object as `this`. Throws if it is missing.
    template <typename Signature>
    Function<Signature> function(QAnyStringView name) const
    {
        detail::Call call(m_handle, detail::Op::Bind, typeId<Function<Signature>>());
        call.text(name);
        return call.result<Function<Signature>>();
    }

    /// Connects an event of an EventEmitter or EventTarget, or a `signal()` field, to a slot.
    ///
    /// The slot is a member function of `receiver` or any callable, and may take fewer arguments
    /// than `Args`. It runs in the receiver's thread once JavaScript has returned. The connection
    /// ends with `QObject::disconnect` or with the receiver.
    template <typename... Args, typename Receiver, typename Slot>
    QMetaObject::Connection on(QAnyStringView name, Receiver *receiver, Slot slot) const
    {
        return detail::listen(
            m_handle, name, typeId<Function<void(Args...)>>(), receiver,
            detail::makeListener<std::decay_t<Args>...>(receiver, std::move(slot)));
    }

    /// Whether both refer to the same object, as `===` has it.
    bool operator==(const Object &other) const;
    /// Whether they refer to different objects.
    bool operator!=(const Object &other) const { return !(*this == other); }

private:
    friend struct detail::Codec<Object>;

    template <typename T>
    int typeId() const
    {
        return detail::typeId<T>(detail::bridgeOf(m_handle));
    }

    template <typename R, typename T>
    static R convert(detail::Bridge &bridge, const T &value)
    {
        detail::Call call(bridge, detail::Op::Convert, 0, detail::typeId<R>(bridge));
        detail::write(call, value);
        return call.result<R>();
    }

    template <typename R, typename... Args>
    R apply(detail::Op op, QAnyStringView name, const Args &...args) const
    {
        detail::Call call(m_handle, op, typeId<R>());
        call.text(name);
        detail::writeArguments(call, args...);
        return call.result<R>();
    }

    detail::Handle m_handle;
};

namespace detail {

template <>
struct Codec<Object>
{
    static QByteArray describe(Bridge &) { return describeAs("opaque"); }
    static void write(Writer &writer, const Object &object);
    static Object read(Reader &reader);
    static Object from(Handle handle);
    static const Handle &handleOf(const Object &object) { return object.m_handle; }
};

} // namespace detail
} // namespace qtnode

Q_DECLARE_METATYPE(qtnode::Object)
