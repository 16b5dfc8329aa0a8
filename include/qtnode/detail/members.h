#pragma once

/// \file
/// The C++ face of generated members: typed values, and errors as exceptions.

#include <qtnode/detail/codecs/generated.h>
#include <qtnode/detail/wrapper.h>
#include <qtnode/object.h>
#include <qtnode/or_variant.h>

namespace qtnode::detail {

/// Whose member is meant: a wrapper's, or a static of a class or module.
struct Subject
{
    Subject(const Wrapper *object);
    Subject(TypeRef statics);

    /// The wrapper, or null if it has been destroyed since. Ask while the call is open.
    const Wrapper *survivor() const;

    Bridge *bridge;
    int handle;
    const Wrapper *wrapper = nullptr;
    Id objectId = 0;
};

/// A list that was decoded from the first words of a field, before items were added.
struct Outgrown
{
    std::shared_ptr<void> list;
    qsizetype words = 0;
};

struct Growth
{
    Outgrown forCpp;
    Outgrown forMeta;
};

/// Where a wrapper keeps a property.
struct Slot
{
    /// A field's value, or the handles in the last value read from a getter.
    Packet packet;
    /// The field as decoded for each face, unless it may hold objects.
    std::shared_ptr<void> forCpp;
    std::shared_ptr<void> forMeta;
    std::unique_ptr<Growth> growth;
};

/// The items of `list` that come after `count` others in `words` words, unless they must be decoded
/// along with those.
std::optional<Packet> itemsAfter(const Packet &list, qsizetype words, qsizetype count);

Slot &slotOf(const Wrapper *wrapper, int index);
Bridge &bridgeOf(const Wrapper *wrapper);
/// Makes a getter's property hold the wrappers in the value that `reader` has.
void retain(const Wrapper *wrapper, int index, const Reader &reader);
/// Brings the mirror up to date with a list that QML has just edited. No slot runs.
void flushListEdits(const Wrapper *wrapper);
/// Whether a signal is running one of the wrapper's members as a slot.
bool isCalledAsSlot(const Wrapper *wrapper);
/// Sends the exception being handled to Runtime::errorOccurred.
void reportCurrentError(Bridge &bridge);

void bindNew(Wrapper *wrapper, TypeRef type, int overload,
             const std::function<void(Writer &)> &writeArgs);

template <typename T, typename... Args>
void construct(T *wrapper, int overload, const Args &...args)
{
    bindNew(wrapper, Generated<T>::type, overload,
            [&](Writer &writer) { writeArguments(writer, args...); });
}

/// Whether a static's future must come from the application's runtime, since this thread has
/// neither a runtime nor an event loop that could drive one.
bool needsApplicationRuntime();
FindAddress methodAddress(const Wrapper *wrapper, int index);
FindAddress methodAddress(TypeRef statics, int index);

/// The result of a call that has none, for a caller that must know whether it has failed.
struct Outcome
{
    bool isDone = false;
};

template <>
struct Codec<Outcome>
{
    static Outcome read(Reader &) { return {true}; }
};

/// Whether T is the same in QML as in C++, and holds no handle.
template <typename T>
inline constexpr bool isPlain = std::is_void_v<T> || std::is_arithmetic_v<T> ||
                                std::is_same_v<T, QString> || std::is_same_v<T, Outcome>;

template <typename... Args>
void writeOperands(Writer &writer, Op op, const Args &...args)
{
    if (op == Op::Method)
        writeArguments(writer, args...);
    else
        (detail::write(writer, args), ...);
}

/// Runs a method (Op::Method) or a setter (Op::Write).
template <typename R, typename... Args>
R invoke(const Wrapper *wrapper, Op op, int index, const Args &...args)
{
    if constexpr (isFuture<R>) {
        if (Bridge &bridge = bridgeOf(wrapper); !isOwnThread(bridge))
            return enqueue<R>(bridge, methodAddress(wrapper, index), keptList(args...));
    }
    const Subject subject(wrapper);
    Call call(*subject.bridge, op, subject.handle, index);
    try {
        writeOperands(call, op, args...);
        Reader reader(call.bridge(), call.run());
        reader.rethrow();
        reader.reportsRejection = isFuture<R> && isCalledAsSlot(subject.survivor());
        return call.take<R>(reader);
    } catch (...) {
        if (!isCalledAsSlot(subject.survivor()))
            throw;
        reportCurrentError(call.bridge());
        return R();
    }
}

/// Runs a static method, or reads or writes a static property.
template <typename R, typename... Args>
R invoke(TypeRef type, Op op, int index, const Args &...args)
{
    if constexpr (isFuture<R>) {
        if (op == Op::Method && needsApplicationRuntime())
            return enqueue<R>(ApplicationRuntime(), methodAddress(type, index), keptList(args...));
    }
    const Subject subject(type);
    Call call(*subject.bridge, op, subject.handle, index);
    writeOperands(call, op, args...);
    return call.result<R>();
}

template <typename T>
inline constexpr bool isList = false;
template <typename T>
inline constexpr bool isList<QList<T>> = true;

/// Decodes the value that a slot holds, or returns what an earlier read left in `cache`.
template <typename T, typename Decode>
T readCached(Slot &slot, std::shared_ptr<void> Slot::*cache, Decode decode)
{
    if (const void *value = (slot.*cache).get())
        return *static_cast<const T *>(value);
    if constexpr (isList<T>) {
        const auto face = cache == &Slot::forCpp ? &Growth::forCpp : &Growth::forMeta;
        const Outgrown old = slot.growth ? std::exchange((*slot.growth).*face, {}) : Outgrown();
        T *list = static_cast<T *>(old.list.get());
        if (const auto added =
                list ? itemsAfter(slot.packet, old.words, list->size()) : std::nullopt) {
            list->append(decode(*added));
            slot.*cache = old.list;
            return *list;
        }
    }
    if (slot.packet.mayHoldObjects())
        return decode(slot.packet);
    const auto value = std::make_shared<T>(decode(slot.packet));
    slot.*cache = value;
    return *value;
}

/// Reads the commonest fields straight from their words.
template <typename T>
bool readInPlace([[maybe_unused]] const Slot &slot, [[maybe_unused]] T &value)
{
    if constexpr (std::is_same_v<T, double>) {
        if (slot.packet.words.size() == 2 && slot.packet.words[0].a == int(Tag::Double))
            return std::memcpy(&value, &slot.packet.words[1], sizeof value), true;
    } else if constexpr (std::is_same_v<T, int> || std::is_same_v<T, bool>) {
        constexpr Tag tag = std::is_same_v<T, int> ? Tag::Int : Tag::Boolean;
        if (slot.packet.words.size() == 1 && slot.packet.words[0].a == int(tag))
            return value = T(slot.packet.words[0].b), true;
    }
    return false;
}

/// Reads a field from the mirror.
template <typename T>
T field(const Wrapper *wrapper, int index)
{
    Slot &slot = slotOf(wrapper, index);
    if (T value{}; readInPlace(slot, value))
        return value;
    if constexpr (!isPlain<T>)
        flushListEdits(wrapper);
    return readCached<T>(slot, &Slot::forCpp, [&](const Packet &packet) {
        Reader reader(bridgeOf(wrapper), packet);
        reader.nullsDeleted = true;
        reader.rethrow();
        return detail::read<T>(reader);
    });
}

/// Evaluates a getter.
template <typename T>
T getter(const Wrapper *wrapper, int index)
{
    const Subject subject(wrapper);
    Call call(*subject.bridge, Op::Read, subject.handle, index);
    Reader reader(call.bridge(), call.run());
    reader.rethrow();
    if constexpr (!isPlain<T>) {
        reader.nullsDeleted = true;
        retain(subject.survivor(), index, reader);
    }
    return detail::read<T>(reader);
}

} // namespace qtnode::detail
