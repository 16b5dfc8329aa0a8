#pragma once

#include <qtnode/detail/module.h>

#include <QtCore/QScopedValueRollback>

namespace qtnode::detail {

template <typename T>
struct Codec<T, std::enable_if_t<std::is_enum_v<T> && isGenerated<T>>>
{
    static QByteArray describe(Bridge &bridge)
    {
        return describeGenerated(bridge, Generated<T>::type);
    }

    static void write(Writer &writer, T value)
    {
        writer.word(Tag::Named, keyOf(writer.bridge(), Generated<T>::type));
        writer.word(Tag::Int, int(value));
    }

    static T read(Reader &reader) { return T(reader.word(Tag::Int)); }
};

/// A generated struct. Its `Generated` also has `members`, a tuple of pointers to them.
template <typename T>
struct Codec<T, std::enable_if_t<std::is_class_v<T> && isGenerated<T>>>
{
    static QByteArray describe(Bridge &bridge)
    {
        return describeGenerated(bridge, Generated<T>::type);
    }

    static void write(Writer &writer, const T &value)
    {
        writer.word(Tag::Named, keyOf(writer.bridge(), Generated<T>::type));
        std::apply(
            [&](auto... members) {
                const Writer::Nested nested(writer, Tag::List, sizeof...(members));
                (detail::write(writer, value.*members), ...);
            },
            Generated<T>::members);
    }

    static T read(Reader &reader)
    {
        const Reader::Nested nested(reader);
        reader.word(Tag::Named);
        reader.word(Tag::List);
        // Even on its way to QML, a struct holds C++ values.
        const QScopedValueRollback<QObject *> forCpp(reader.qmlEngine, nullptr);
        T value;
        std::apply([&](auto... members) { (readMember(reader, value.*members), ...); },
                   Generated<T>::members);
        return value;
    }

private:
    template <typename Member>
    static void readMember(Reader &reader, Member &member)
    {
        member = detail::read<Member>(reader);
    }
};

} // namespace qtnode::detail
