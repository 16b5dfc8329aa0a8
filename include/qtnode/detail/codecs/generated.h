#pragma once

#include <qtnode/detail/module.h>

#include <QtCore/QScopedValueRollback>

namespace qtnode::detail {

/// Reads a Tag::Live as the reference that it is.
Handle readLive(Reader &reader);
/// Has the adapter copy it as its struct, and lets `read` read that.
void readCopyOfLive(Reader &reader, const std::function<void(Reader &)> &read);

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
        T value;
        if (Q_UNLIKELY(reader.peek() == Tag::Live)) {
            readCopyOfLive(reader, [&](Reader &copy) { value = read(copy); });
            return value;
        }
        const Reader::Nested nested(reader);
        reader.word(Tag::Named);
        reader.word(Tag::List);
        // Even on its way to QML, a struct holds C++ values.
        const QScopedValueRollback<QObject *> forCpp(reader.qmlEngine, nullptr);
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
