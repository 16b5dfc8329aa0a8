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

QByteArray describeMetaType(QMetaType type);
/// Reads a value that the adapter has checked against describeMetaType().
QVariant readMetaType(Reader &reader, QMetaType type);

template <typename T, typename = void>
inline constexpr bool isGadget = false;
template <typename T>
inline constexpr bool isGadget<T, typename T::QtGadgetHelper> = true;

/// Hand-written enums and gadgets, which Qt's meta-object system describes.
template <typename T>
struct Codec<T, std::enable_if_t<(std::is_enum_v<T> || isGadget<T>) && !isGenerated<T>>>
{
    static QByteArray describe(Bridge &) { return describeMetaType(QMetaType::fromType<T>()); }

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
