#pragma once

#include <qtnode/detail/codecs/optional.h>

namespace qtnode {
class ItemModel;
}

namespace qtnode::detail {

/// A null pointer is `null`.
void writeObject(Writer &writer, const QObject *object);
/// The next wrapper, or null. Throws unless it is a `type`.
QSharedPointer<QObject> readObject(Reader &reader, const QMetaObject &type);

template <typename T>
struct Codec<QSharedPointer<T>>
{
    static QByteArray describe([[maybe_unused]] Bridge &bridge)
    {
        if constexpr (std::is_same_v<T, ItemModel>)
            return describeAs("optional", {describeAs("model", {describeAs("any")})});
        else
            return describeAs("optional", {describeGenerated(bridge, Generated<T>::type)});
    }

    static void write(Writer &writer, const QSharedPointer<T> &object)
    {
        writeObject(writer, object.data());
    }

    static QSharedPointer<T> read(Reader &reader)
    {
        return readObject(reader, T::staticMetaObject).template staticCast<T>();
    }
};

template <typename T>
struct Codec<T *, std::enable_if_t<std::is_convertible_v<T *, const QObject *>>>
    : Codec<QSharedPointer<T>>
{
    static void write(Writer &writer, const T *object) { writeObject(writer, object); }
    static T *read(Reader &reader) { return Codec<QSharedPointer<T>>::read(reader).data(); }
};

} // namespace qtnode::detail
