#pragma once

#include <QtCore/QVariant>
#include <QtQml/QQmlListProperty>

#include <optional>

namespace qtnode::detail {

QObjectList itemsOf(QQmlListProperty<QObject> list);
/// The objects in a QQmlListProperty or a QQmlListReference. Empty for any other value.
std::optional<QObjectList> itemsOfListProperty(const QVariant &value);

/// Lets compiled QML take a method's array of objects for a `list<T>`.
void acceptArraysAsObjectLists();

} // namespace qtnode::detail
