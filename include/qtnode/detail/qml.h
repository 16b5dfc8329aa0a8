#pragma once

/// \file
/// What a generated module needs of QML. Only QtNode::Qml may include it.

#include <qtnode/detail/meta_members.h>

#include <QtQml/QJSValue>
#include <QtQml/QQmlEngine>
#include <QtQml/qqml.h>

namespace qtnode::detail {

/// Lets the core speak to QML engines.
void installQml();

/// QML assigns a function only to a property of this type.
template <>
struct Codec<QJSValue>
{
    static void write(Writer &writer, const QJSValue &value);
    static QJSValue read(Reader &reader);
};

/// Lets QML assign a plain object to a property whose type is the struct T.
template <typename T>
void acceptPlainObjects()
{
    for (const QMetaType from :
         {QMetaType::fromType<QJSValue>(), QMetaType::fromType<QVariantMap>()}) {
        QMetaType::registerConverterFunction(
            [from](const void *source, void *target) {
                return writeMember(Generated<T>::type, -1, *static_cast<T *>(target),
                                   QVariant(from, source));
            },
            from, QMetaType::fromType<T>());
    }
}

/// Makes a QML singleton in the way that reports a failed constructor.
template <typename T>
T *createSingleton()
{
    return new (::operator new(sizeof(T))) T;
}

} // namespace qtnode::detail
