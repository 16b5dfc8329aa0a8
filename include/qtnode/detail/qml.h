#pragma once

/// \file
/// What a generated module needs of QML. Only QtNode::Qml may include it.

#include <qtnode/detail/meta_properties.h>

#include <QtQml/QJSValue>
#include <QtQml/QQmlEngine>
#include <QtQml/QQmlListProperty>
#include <QtQml/QQmlParserStatus>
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

/// An argument that has been left out is an invalid QVariant.
inline QVariant variantOf(const QJSValue &value)
{
    return value.isUndefined() ? QVariant() : QVariant::fromValue(value);
}

void acceptPlainObjects(QMetaType type, bool (*convert)(const QVariant &from, void *to));

/// Lets QML assign a plain object, or a value such as Qt.point(), where the struct T is wanted.
template <typename T>
void acceptPlainObjects()
{
    acceptPlainObjects(QMetaType::fromType<T>(), [](const QVariant &from, void *to) {
        return writeMember(Generated<T>::type, -1, *static_cast<T *>(to), from);
    });
}

/// Runs the methods that are tagged `@qmlCompleted`.
void complete(const Wrapper *wrapper);

/// Makes a QML singleton in the way that reports a failed constructor.
template <typename T>
T *createSingleton()
{
    T *singleton = new (::operator new(sizeof(T))) T;
    if constexpr (std::is_base_of_v<QQmlParserStatus, T>)
        complete(singleton);
    return singleton;
}

/// Calls a constructor for QML, which owns the result. That is null if the call fails.
QObject *createForQml(const Wrapper *statics, TypeRef type, const Loose &arguments);

/// Lets C++ read and write a QQmlListProperty of this type as a QVariantList.
void acceptObjectLists(QMetaType type);
QQmlListProperty<QObject> objectList(const Wrapper *wrapper, int index, ListRules rules);
void writeObjectList(const Wrapper *wrapper, int index, ListRules rules, void **call,
                     const void *list);

/// An array of objects as a list property. QML treats every such list as one of QObjects too.
template <typename T>
QQmlListProperty<T> objectList(const Wrapper *wrapper, int index, ListRules rules)
{
    const QQmlListProperty<QObject> untyped = objectList(wrapper, index, rules);
    QQmlListProperty<T> list;
    static_assert(sizeof list == sizeof untyped);
    std::memcpy(static_cast<void *>(&list), &untyped, sizeof list);
    return list;
}

/// Only C++ writes such a property. QML clears the list and appends to it.
template <typename T>
void writeObjectList(const Wrapper *wrapper, int index, ListRules rules, void **call,
                     const QQmlListProperty<T> &list)
{
    writeObjectList(wrapper, index, rules, call, static_cast<const void *>(&list));
}

// Qt 6.4 gives QML a new copy of a list's item, or of a struct's member, each time that it is
// named, so an edit to that is lost. The rest gives each of QML's references lasting copies.

QVariantList reread(const Wrapper *wrapper, void **call, const QVariantList &stored);
void applyDrafts(const Wrapper *wrapper, void **call, const QMetaObject &type, void *value);

template <typename T, typename = std::enable_if_t<isGenerated<T>>>
T reread(const Wrapper *wrapper, void **call, T stored)
{
    applyDrafts(wrapper, call, T::staticMetaObject, &stored);
    return stored;
}

/// A member of the struct at `owner`, whose value is `stored`.
QVariant draftOf(const void *owner, int member, const QVariant &stored);
void forgetDrafts(const void *owner);
/// An optional struct or array, whose references cannot be told apart, as a JavaScript object.
/// Assigning one of its members, or editing the array, writes `property`, unless that is null.
QVariant editableOptional(const Wrapper *wrapper, const char *property, const QVariant &value);
/// The value, with JavaScript objects for the structs inside it that have parts.
QVariant withEditableParts(const Wrapper *wrapper, const QVariant &value);

inline QVariantMap withEditableParts(const Wrapper *wrapper, const QVariantMap &value)
{
    return withEditableParts(wrapper, QVariant(value)).toMap();
}

} // namespace qtnode::detail
