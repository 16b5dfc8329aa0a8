#pragma once

#include <qtnode/detail/module.h>

#include <QtCore/QScopedValueRollback>

namespace qtnode::detail {

/// Reads a Tag::Live as the reference that it is.
Handle readLive(Reader &reader);
/// Has the adapter copy it as its struct, and lets `read` read that into `target`.
void readCopyOfLive(Reader &reader, void *target, void (*read)(Reader &, void *));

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

/// A generated struct. Its `Generated` has the functions, so that only one file compiles them.
template <typename T>
struct Codec<T, std::enable_if_t<std::is_class_v<T> && isGenerated<T>>>
{
    static QByteArray describe(Bridge &bridge)
    {
        return describeGenerated(bridge, Generated<T>::type);
    }

    static void write(Writer &writer, const T &value) { Generated<T>::write(writer, value); }

    static T read(Reader &reader)
    {
        T value;
        if (Q_UNLIKELY(reader.peek() == Tag::Live)) {
            readCopyOfLive(reader, &value, [](Reader &copy, void *target) {
                Generated<T>::read(copy, *static_cast<T *>(target));
            });
        } else {
            Generated<T>::read(reader, value);
        }
        return value;
    }
};

/// Spans the writing of a struct's members.
class StructWriter
{
public:
    StructWriter(Writer &writer, TypeRef type, int count)
        : m_writer(writer),
          m_nested((writer.word(Tag::Named, keyOf(writer.bridge(), type)), writer), Tag::List,
                   count)
    {
    }

    template <typename T>
    void member(const T &value) const
    {
        detail::write(m_writer, value);
    }

private:
    Writer &m_writer;
    Writer::Nested m_nested;
};

/// Spans the reading of them.
class StructReader
{
public:
    // Even on its way to QML, a struct holds C++ values.
    explicit StructReader(Reader &reader)
        : m_reader(reader), m_nested(reader), m_forCpp(reader.qmlEngine, nullptr)
    {
        reader.word(Tag::Named);
        reader.word(Tag::List);
    }

    template <typename T>
    void member(T &value) const
    {
        value = detail::read<T>(m_reader);
    }

private:
    Reader &m_reader;
    Reader::Nested m_nested;
    QScopedValueRollback<QObject *> m_forCpp;
};

} // namespace qtnode::detail
