#pragma once

#include <qtnode/object.h>

namespace qtnode::detail {

template <typename T, typename = void>
inline constexpr bool hasTag = false;
template <typename T>
inline constexpr bool hasTag<T, std::void_t<decltype(Codec<T>::tag)>> = true;

/// Finds a codec by what is known only at run time. Each function returns whether it has found one.
/// They name `Codec` itself, since a program's `detail::write` may use its own Converter.
template <typename... T>
struct TypeList
{
    static bool write(Writer &writer, const QVariant &value)
    {
        return ((value.metaType() == QMetaType::fromType<T>() &&
                 (Codec<T>::write(writer, *static_cast<const T *>(value.constData())), true)) ||
                ...);
    }

    static bool describe(Bridge &bridge, QMetaType type, QByteArray &description)
    {
        return ((type == QMetaType::fromType<T>() &&
                 (description = Codec<T>::describe(bridge), true)) ||
                ...);
    }

    /// Goes by the tag of the next value.
    static bool read(Reader &reader, QVariant &value)
    {
        return (readIfNext<T>(reader, value) || ...);
    }

private:
    template <typename Type>
    static bool readIfNext([[maybe_unused]] Reader &reader, [[maybe_unused]] QVariant &value)
    {
        if constexpr (hasTag<Type>) {
            if (reader.peek() == Codec<Type>::tag)
                return value = QVariant::fromValue(Codec<Type>::read(reader)), true;
        }
        return false;
    }
};

/// The types with a codec of their own that a QVariant, a gadget or a host's object may hold.
using CoreTypes = TypeList<QString, double, int, bool, float, uint, qint64, quint64, long, ulong,
                           short, ushort, signed char, uchar, QByteArray, QDateTime, QUrl,
                           QRegularExpression, QList<double>, Object, Error>;

} // namespace qtnode::detail
