#pragma once

#include <qtnode/detail/codec.h>

#include <cstring>
#include <limits>
#include <string>

namespace qtnode::detail {

template <>
struct Codec<void>
{
    static QByteArray describe(Bridge &) { return describeAs("void"); }
    static void read(Reader &) {}
};

template <>
struct Codec<std::nullptr_t>
{
    static void write(Writer &writer, std::nullptr_t) { writer.word(Tag::Null); }
};

template <>
struct Codec<bool>
{
    static constexpr Tag tag = Tag::Boolean;
    static QByteArray describe(Bridge &) { return describeAs("boolean"); }
    static void write(Writer &writer, bool value) { writer.word(Tag::Boolean, value); }
    static bool read(Reader &reader) { return reader.word(Tag::Boolean) != 0; }
};

template <typename T>
struct Codec<T, std::enable_if_t<std::is_floating_point_v<T>>>
{
    static QByteArray describe(Bridge &) { return describeAs("number"); }
    static void write(Writer &writer, T value) { writer.number(double(value)); }
    static T read(Reader &reader) { return T(reader.number()); }
};

QByteArray describeInteger(qsizetype size, bool isSigned);
qint64 readInteger(Reader &reader);

/// A `number` up to 32 bits, and a `bigint` at 64.
template <typename T>
struct Codec<T, std::enable_if_t<std::is_integral_v<T>>>
{
    static QByteArray describe(Bridge &) { return describeInteger(sizeof(T), std::is_signed_v<T>); }

    static void write(Writer &writer, T value)
    {
        if constexpr (sizeof(T) == sizeof(qint64))
            writer.block(Tag::BigInt, std::is_unsigned_v<T>, &value, sizeof value);
        else if constexpr (std::numeric_limits<T>::digits < 32)
            writer.word(Tag::Int, value);
        else
            writer.number(value);
    }

    static T read(Reader &reader)
    {
        return T(reader.peek() == Tag::Int ? reader.word(Tag::Int) : readInteger(reader));
    }
};

template <>
struct Codec<QString>
{
    static constexpr Tag tag = Tag::String;
    static QByteArray describe(Bridge &) { return describeAs("string"); }
    static void write(Writer &writer, const QString &value)
    {
        writer.block(Tag::String, value.size(), value.constData(), value.size() * 2);
    }
    static QString read(Reader &reader) { return reader.text(); }
};

template <>
struct Codec<std::string> : Codec<QString>
{
    static void write(Writer &writer, const std::string &value) { writer.text(value); }
    static std::string read(Reader &reader) { return reader.text().toStdString(); }
};

template <typename T>
inline constexpr bool isTextView =
    std::is_same_v<T, QStringView> || std::is_same_v<T, QLatin1String> ||
    std::is_same_v<T, std::string_view> || std::is_convertible_v<const T &, const char16_t *> ||
    std::is_same_v<std::decay_t<const T>, const char *> || std::is_same_v<T, char *>;

/// Literals and views, which only go in. Narrow text is UTF-8.
template <typename T>
struct Codec<T, std::enable_if_t<isTextView<T>>>
{
    static void write(Writer &writer, const T &value) { writer.text(value); }
};

template <>
struct Codec<QByteArray>
{
    static constexpr Tag tag = Tag::Bytes;
    static QByteArray describe(Bridge &) { return describeAs("buffer"); }
    static void write(Writer &writer, const QByteArray &value);
    static QByteArray read(Reader &reader);
};

template <>
struct Codec<Error>
{
    static constexpr Tag tag = Tag::ErrorValue;
    static QByteArray describe(Bridge &) { return describeAs("error"); }

    static void write(Writer &writer, const Error &value)
    {
        writer.word(Tag::ErrorValue);
        writer.error(value);
    }

    static Error read(Reader &reader) { return reader.word(Tag::ErrorValue), reader.error(); }
};

} // namespace qtnode::detail
