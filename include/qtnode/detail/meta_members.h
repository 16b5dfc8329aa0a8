#pragma once

/// \file
/// The face of generated members that Qt's meta-object system calls, for QML above all. Values are
/// ones that QML knows, and nothing throws.

#include <qtnode/detail/members.h>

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
        if constexpr (std::is_void_v<T> || std::is_arithmetic_v<T> || std::is_same_v<T, QString>) {
            return detail::read<T>(reader);
        } else {
            prepare(reader);
            T value = detail::read<T>(reader);
            m_leases = std::move(reader.leases);
            return value;
        }
    }

    /// Keeps the exception being handled.
    void fail();

private:
    void prepare(Reader &reader) const;

    QPointer<const QObject> m_context;
    std::vector<QSharedPointer<QObject>> m_leases;
    std::optional<Error> m_error;
    QPointer<QObject> m_engine;
};

/// The arguments of a method with overloads or a rest argument, which QML passes one by one.
struct Loose
{
    std::initializer_list<QVariant> arguments;
};

template <>
struct Codec<Loose>
{
    static void write(Writer &writer, const Loose &loose);
};

/// `owner` is `context`, or the TypeRef that has the static member.
template <typename R, typename Owner, typename... Args>
R metaInvoke(const Wrapper *context, Owner owner, Op op, int index, const Args &...args)
{
    MetaScope scope(context);
    try {
        const Subject subject(owner);
        Call call(*subject.bridge, op, op == Op::Respell ? ~subject.handle : subject.handle, index);
        call.qmlContext = context;
        writeOperands(call, op, args...);
        Reader reader(call.bridge(), call.run());
        if constexpr (std::is_pointer_v<Owner>) {
            if (op == Op::Read)
                retain(scope.context() ? context : nullptr, index, reader);
        }
        return scope.read<R>(reader);
    } catch (...) {
        scope.fail();
        return R();
    }
}

template <typename T>
T metaField(const Wrapper *wrapper, int index)
{
    try {
        Slot &slot = slotOf(wrapper, index);
        if (T value{}; readInPlace(slot, value))
            return value;
        return readCached<T>(slot, &Slot::forMeta, [&] {
            MetaScope scope(wrapper);
            Reader reader(bridgeOf(wrapper), slot.packet);
            return scope.read<T>(reader);
        });
    } catch (...) {
        MetaScope(wrapper).fail();
        return T();
    }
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
        detail::write(call, value);
        member = call.result<Member>();
        return true;
    } catch (...) {
        scope.fail();
        return false;
    }
}

} // namespace qtnode::detail
