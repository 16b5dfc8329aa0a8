#pragma once

/// \file
/// The face of generated members that Qt's meta-object system calls, for QML above all. Values are
/// ones that QML knows, and nothing throws.

#include <qtnode/detail/members.h>

#include <QtCore/QPointer>

namespace qtnode::detail {

/// Spans a call on this face, and raises its error in QML once the change log has been replayed.
class MetaScope
{
public:
    /// `context` is the object that was called, or null for a struct.
    explicit MetaScope(const QObject *context) : m_context(context) {}
    ~MetaScope();
    Q_DISABLE_COPY_MOVE(MetaScope)

    /// Null once the object has been destroyed.
    const QObject *context() const { return m_context; }

    template <typename T>
    T read(Reader &reader)
    {
        reader.rethrow();
        if constexpr (isPlain<T>) {
            return detail::read<T>(reader);
        } else {
            prepare(reader);
            T value = detail::read<T>(reader);
            keep(reader);
            return value;
        }
    }

    /// Keeps the exception being handled.
    void fail();
    /// What read() does before and after it reads a value.
    void prepare(Reader &reader) const;
    void keep(const Reader &reader);

private:
    QPointer<const QObject> m_context;
    std::vector<QSharedPointer<QObject>> m_leases;
    std::optional<Error> m_error;
    QPointer<QObject> m_engine;
};

/// The arguments of a method with overloads or a rest argument, which QML passes one by one.
struct Loose
{
    /// Copies would each need code to end them.
    struct Argument
    {
        Argument(const QVariant &given) : value(given) {}
        const QVariant &value;
    };

    std::initializer_list<Argument> arguments;
};

/// An invalid QVariant.
const QVariant &noArgument() noexcept;

template <>
struct Codec<Loose>
{
    static void write(Writer &writer, const Loose &loose);
};

template <typename R, typename Owner, typename... Args>
R metaInvokeInScope(const Wrapper *context, Owner owner, Op op, int index, const Args &...args)
{
    MetaScope scope(context);
    try {
        const Subject subject(owner);
        Call call(*subject.bridge, op, op == Op::Respell ? ~subject.handle : subject.handle, index);
        call.qmlContext = context;
        call.isFromQml = true;
        writeOperands(call, op, args...);
        Reader reader(call.bridge(), call.run());
        reader.isForEditing = op == Op::Method || op == Op::Dispatch;
        if constexpr (std::is_pointer_v<Owner> && !isPlain<R>) {
            if (op == Op::Read)
                retain(scope.context() ? context : nullptr, index, reader);
        }
        return scope.read<R>(reader);
    } catch (...) {
        scope.fail();
        return R();
    }
}

/// `owner` is `context`, or the TypeRef that has the static member.
template <typename R, typename Owner, typename... Args>
R metaInvoke(const Wrapper *context, Owner owner, Op op, int index, const Args &...args)
{
    if constexpr (std::is_pointer_v<Owner> && isPlain<R> && (isPlain<Args> && ...)) {
        // Nothing needs a scope here unless the call fails, and making one costs a tenth of it.
        std::optional<MetaScope> failed;
        try {
            const Subject subject(owner);
            Call call(*subject.bridge, op, subject.handle, index);
            try {
                writeOperands(call, op, args...);
                return call.result<R>();
            } catch (...) {
                failed.emplace(subject.survivor());
                throw;
            }
        } catch (...) {
            (failed ? *failed : failed.emplace(context)).fail();
            return R();
        }
    } else {
        return metaInvokeInScope<R>(context, owner, op, index, args...);
    }
}

template <typename T>
Q_NEVER_INLINE T decodeMetaField(const Wrapper *wrapper, int index)
{
    try {
        Slot &slot = slotOf(wrapper, index);
        return readCached<T>(slot, &Slot::forMeta, [&](const Packet &packet) {
            MetaScope scope(wrapper);
            Reader reader(bridgeOf(wrapper), packet);
            reader.isFromMirror = true;
            return scope.read<T>(reader);
        });
    } catch (...) {
        MetaScope(wrapper).fail();
        return T();
    }
}

/// As fast as a C++ member where it can be, and so, like one, with no check of the thread.
template <typename T>
T metaField(const Wrapper *wrapper, int index)
{
    if (const Slot *mirror = mirrorOf(*wrapper)) {
        if (T value{}; readInPlace(mirror[index], value))
            return value;
        if (const void *value = mirror[index].forMeta.get())
            return *static_cast<const T *>(value);
    }
    return decodeMetaField<T>(wrapper, index);
}

/// A struct's member as QML sees it. Only TypeScript's type tells null from undefined.
template <typename R, typename Member>
R readMember(TypeRef type, int index, const Member &member)
{
    return metaInvoke<R>(nullptr, type, Op::Respell, index, member);
}

/// Converts what QML has given for a struct (index -1) or its member. Returns whether it could.
template <typename Member, typename Value>
bool writeMember(TypeRef type, int index, Member &member, const Value &value)
{
    MetaScope scope(nullptr);
    try {
        const Subject subject(type);
        Call call(*subject.bridge, Op::Respell, ~subject.handle, index);
        call.isFromQml = true;
        detail::write(call, value);
        member = call.result<Member>();
        return true;
    } catch (...) {
        scope.fail();
        return false;
    }
}

} // namespace qtnode::detail
