#pragma once

#include <qtnode/detail/codecs/optional.h>

namespace qtnode {
class ItemModel;
}

namespace qtnode::detail {

/// A wrapper crosses as its TypeScript object, any other object as a proxy, and null as `null`.
void writeObject(Writer &writer, const QObject *object);
/// The next object, or null. Throws unless it is a `type`.
QObject *readObject(Reader &reader, const QMetaObject &type);
QByteArray describeObject(const QMetaObject &type);

/// Whether T is a pointer to an object that lives only while something holds it.
template <typename T>
inline constexpr bool isWrapperPointer = false;
template <typename T>
inline constexpr bool isWrapperPointer<T *> = isGenerated<T> || std::is_same_v<T, ItemModel>;

template <typename T>
struct Codec<T *, std::enable_if_t<std::is_convertible_v<T *, const QObject *>>>
{
    static QByteArray describe([[maybe_unused]] Bridge &bridge)
    {
        if constexpr (std::is_same_v<T, ItemModel>)
            return describeAs("optional", {describeAs("model", {describeAs("any")})});
        else if constexpr (isGenerated<T>)
            return describeAs("optional", {describeGenerated(bridge, Generated<T>::type)});
        else
            return describeObject(T::staticMetaObject);
    }

    static void write(Writer &writer, const T *object) { writeObject(writer, object); }

    static T *read(Reader &reader)
    {
        return static_cast<T *>(readObject(reader, T::staticMetaObject));
    }
};

template <typename T>
struct Codec<QSharedPointer<T>> : Codec<T *>
{
    static void write(Writer &writer, const QSharedPointer<T> &object)
    {
        writeObject(writer, object.data());
    }

    static QSharedPointer<T> read(Reader &reader)
    {
        static_assert(isWrapperPointer<T *>, "Only a wrapper can be shared. Ask for a pointer.");
        return Codec<T *>::read(reader) ? reader.leases.back().template staticCast<T>() : nullptr;
    }
};

} // namespace qtnode::detail
