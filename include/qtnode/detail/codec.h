#pragma once

#include <qtnode/converter.h>
#include <qtnode/detail/reader.h>
#include <qtnode/detail/writer.h>

#include <QtCore/QByteArray>
#include <QtCore/QList>

#include <type_traits>

namespace qtnode::detail {

/// How a C++ type crosses: `write`, `read`, and `describe`, which gives the JSON of a `Type` in
/// adapter/schema.ts. The adapter checks each value against that before `read` sees it.
template <typename T, typename = void>
struct Codec
{
    static_assert(!std::is_same_v<T, T>,
                  "This type cannot cross to JavaScript. Specialise qtnode::Converter for it, or "
                  "wrap a lambda in a std::function.");
};

template <typename T, typename = void>
inline constexpr bool hasConverter = false;
template <typename T>
inline constexpr bool hasConverter<T, std::void_t<typename Converter<T>::Via>> = true;

template <typename T>
QByteArray describe(Bridge &bridge)
{
    if constexpr (hasConverter<T>)
        return detail::describe<typename Converter<T>::Via>(bridge);
    else
        return Codec<T>::describe(bridge);
}

template <typename T>
void write(Writer &writer, const T &value)
{
    if constexpr (hasConverter<T>)
        detail::write<typename Converter<T>::Via>(writer, Converter<T>::to(value));
    else
        Codec<T>::write(writer, value);
}

template <typename T>
T read(Reader &reader)
{
    if constexpr (hasConverter<T>)
        return Converter<T>::from(detail::read<typename Converter<T>::Via>(reader));
    else
        return Codec<T>::read(reader);
}

/// How many words the commonest arguments take, and 0 for any other.
template <typename T>
inline constexpr int wordsOf =
    hasConverter<T> ? 0 : int(std::is_same_v<T, int>) + 2 * int(std::is_same_v<T, double>);

inline Word *putNumber(Word *at, int value)
{
    *at = {int(Tag::Int), value};
    return at + 1;
}

inline Word *putNumber(Word *at, double value)
{
    *at = {int(Tag::Double), 0};
    std::memcpy(at + 1, &value, sizeof value);
    return at + 2;
}

template <typename... Args>
void writeArguments(Writer &writer, const Args &...args)
{
    if constexpr (((wordsOf<Args> > 0) && ...)) {
        // In one step, since each would wait for the one before to move the top of the stack.
        [[maybe_unused]] Word *next = writer.reserve((1 + ... + wordsOf<Args>));
        *next++ = {int(Tag::List), int(sizeof...(Args))};
        ((next = detail::putNumber(next, args)), ...);
    } else {
        writer.word(Tag::List, int(sizeof...(Args)));
        (detail::write(writer, args), ...);
    }
}

/// Calls `function` with the values that follow. Braces fix the order of the reads, and a tuple
/// would take several times as long to compile.
template <typename... Args>
struct WithArguments
{
    template <typename Function>
    WithArguments(const Function &function, Args &&...args)
    {
        function(std::move(args)...);
    }

    template <typename Function>
    static void read(Reader &reader, const Function &function)
    {
        reader.word(Tag::List);
        [[maybe_unused]] const WithArguments called{function, detail::read<Args>(reader)...};
    }
};

QByteArray describeAs(const char *kind, const QList<QByteArray> &of = {});

/// Any value, by reference.
template <>
struct Codec<Handle>
{
    static Handle read(Reader &reader) { return reader.handle(); }
};

int newTypeId();
void defineType(Bridge &bridge, int id, QByteArray (*describeType)(Bridge &));

/// The number by which the adapter knows T. Each runtime hears T's description once.
template <typename T>
int typeId(Bridge &bridge)
{
    static const int id = newTypeId();
    defineType(bridge, id, &detail::describe<T>);
    return id;
}

} // namespace qtnode::detail
