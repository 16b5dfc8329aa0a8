#pragma once

#include <qtnode/detail/module.h>

#include <QtCore/QVariant>

namespace qtnode::detail {

template <>
struct Codec<QVariant>
{
    static QByteArray describe(Bridge &) { return describeAs("any"); }
    static void write(Writer &writer, const QVariant &value);
    static QVariant read(Reader &reader);
};

QByteArray describeMetaType(Bridge &bridge, QMetaType type);
/// Reads a value that the adapter has checked against describeMetaType().
QVariant readMetaType(Reader &reader, QMetaType type);

template <typename T, typename = void>
inline constexpr bool isGadget = false;
template <typename T>
inline constexpr bool isGadget<T, typename T::QtGadgetHelper> = true;

constexpr bool isQtTypeId(int id)
{
    for (const QtType &type : qtTypes) {
        if (type.id == id)
            return true;
    }
    return false;
}

template <typename T, typename = void>
inline constexpr bool isQtValue = false;
template <typename T>
inline constexpr bool isQtValue<T, std::enable_if_t<bool(QMetaTypeId2<T>::IsBuiltIn)>> =
    isQtTypeId(QMetaTypeId2<T>::MetaType);
template <typename T>
inline constexpr bool isQtValue<QFlags<T>, void> = true;

/// Enums, gadgets and Qt's own values, which its meta-object system describes.
template <typename T>
inline constexpr bool isMetaValue = std::is_enum_v<T> || isGadget<T> || isQtValue<T>;

template <typename T>
struct Codec<T, std::enable_if_t<isMetaValue<T> && !isGenerated<T>>>
{
    static QByteArray describe(Bridge &bridge)
    {
        return describeMetaType(bridge, QMetaType::fromType<T>());
    }

    static void write(Writer &writer, const T &value)
    {
        Codec<QVariant>::write(writer, QVariant::fromValue(value));
    }

    static T read(Reader &reader)
    {
        return readMetaType(reader, QMetaType::fromType<T>()).template value<T>();
    }
};

} // namespace qtnode::detail
