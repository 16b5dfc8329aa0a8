#pragma once

#include <qtnode/detail/codecs/scalars.h>

#include <QtCore/QMap>
#include <QtCore/QVariant>

#include <tuple>

namespace qtnode::detail {

template <>
struct Codec<QList<double>>
{
    static constexpr Tag tag = Tag::Doubles;
    static QByteArray describe(Bridge &) { return describeAs("doubles"); }
    static void write(Writer &writer, const QList<double> &values);
    static QList<double> read(Reader &reader);
};

/// Reads a typed array into the memory that `allocate` gives for its count of items.
void readNumbers(Reader &reader, qsizetype itemSize,
                 const std::function<void *(qsizetype)> &allocate);
/// Reads a typed array, or a block of doubles, whatever its items are.
QVariantList readNumbers(Reader &reader);

template <typename T>
struct Codec<QList<T>>
{
    static QByteArray describe(Bridge &bridge)
    {
        return describeAs("list", {detail::describe<T>(bridge)});
    }

    static void write(Writer &writer, const QList<T> &values)
    {
        const Writer::Nested nested(writer, Tag::List, values.size());
        for (const T &value : values)
            detail::write(writer, value);
    }

    static QList<T> read(Reader &reader)
    {
        if constexpr (std::is_same_v<T, QVariant>) {
            if (reader.peek() == Tag::Doubles || reader.peek() == Tag::Numbers)
                return readNumbers(reader);
        } else if constexpr (std::is_arithmetic_v<T> && !std::is_same_v<T, bool>) {
            if (QList<T> numbers; reader.peek() == Tag::Numbers) {
                readNumbers(reader, sizeof(T),
                            [&](qsizetype count) { return numbers.resize(count), numbers.data(); });
                return numbers;
            }
        }
        const qsizetype count = reader.count(Tag::List);
        QList<T> values;
        values.reserve(count);
        for (qsizetype i = 0; i < count; ++i)
            values.append(detail::read<T>(reader));
        return values;
    }
};

/// Keys cross as text. These spell a number as JavaScript can read it, and read it back.
QString keyText(double key);
double keyNumber(const QString &text);
QByteArray describeMap(const QByteArray &keys, const QByteArray &items);

template <typename K>
inline constexpr bool isNumberKey =
    std::is_enum_v<K> || std::is_floating_point_v<K> ||
    (std::is_integral_v<K> && !std::is_same_v<K, bool> && sizeof(K) < sizeof(qint64));

template <typename K, typename T>
struct Codec<QMap<K, T>, std::enable_if_t<std::is_same_v<K, QString> || isNumberKey<K>>>
{
    static QByteArray describe(Bridge &bridge)
    {
        if constexpr (isNumberKey<K>)
            return describeMap(detail::describe<K>(bridge), detail::describe<T>(bridge));
        else
            return describeAs("record", {detail::describe<T>(bridge)});
    }

    static void write(Writer &writer, const QMap<K, T> &values)
    {
        const Writer::Nested nested(writer, Tag::Map, values.size());
        for (auto entry = values.begin(); entry != values.end(); ++entry) {
            if constexpr (isNumberKey<K>)
                writer.text(keyText(double(entry.key())));
            else
                writer.text(entry.key());
            detail::write(writer, entry.value());
        }
    }

    static QMap<K, T> read(Reader &reader)
    {
        QMap<K, T> values;
        for (qsizetype count = reader.count(Tag::Map); count > 0; --count) {
            const K key = readKey(reader);
            values.insert(key, detail::read<T>(reader));
        }
        return values;
    }

private:
    static K readKey(Reader &reader)
    {
        if constexpr (std::is_floating_point_v<K>)
            return K(keyNumber(reader.text()));
        else if constexpr (isNumberKey<K>)
            return K(reader.text().toLongLong());
        else
            return reader.text();
    }
};

template <typename... T>
struct Codec<std::tuple<T...>>
{
    static QByteArray describe([[maybe_unused]] Bridge &bridge)
    {
        return describeAs("tuple", {detail::describe<T>(bridge)...});
    }

    static void write(Writer &writer, const std::tuple<T...> &values)
    {
        std::apply([&](const T &...items) { writeArguments(writer, items...); }, values);
    }

    static std::tuple<T...> read(Reader &reader)
    {
        reader.word(Tag::List);
        // Braces fix the order of the reads.
        return std::tuple<T...>{detail::read<T>(reader)...};
    }
};

} // namespace qtnode::detail
