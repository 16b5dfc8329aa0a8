#pragma once

#include <qtnode/detail/codecs/scalars.h>

#include <QtCore/QMap>

#include <tuple>

namespace qtnode::detail {

template <>
struct Codec<QList<double>>
{
    static QByteArray describe(Bridge &) { return describeAs("doubles"); }
    static void write(Writer &writer, const QList<double> &values);
    static QList<double> read(Reader &reader);
};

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
            if (reader.peek() == Tag::Doubles) {
                const QList<double> numbers = Codec<QList<double>>::read(reader);
                return {numbers.begin(), numbers.end()};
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

template <typename T>
struct Codec<QMap<QString, T>>
{
    static QByteArray describe(Bridge &bridge)
    {
        return describeAs("record", {detail::describe<T>(bridge)});
    }

    static void write(Writer &writer, const QMap<QString, T> &values)
    {
        const Writer::Nested nested(writer, Tag::Map, values.size());
        for (auto entry = values.begin(); entry != values.end(); ++entry) {
            writer.text(entry.key());
            detail::write(writer, entry.value());
        }
    }

    static QMap<QString, T> read(Reader &reader)
    {
        QMap<QString, T> values;
        for (qsizetype count = reader.count(Tag::Map); count > 0; --count) {
            const QString key = reader.text();
            values.insert(key, detail::read<T>(reader));
        }
        return values;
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
