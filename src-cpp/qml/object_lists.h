#pragma once

#include <QtCore/QObject>
#include <QtCore/QVariant>

#include <optional>

namespace qtnode::detail {

/// The objects in a QQmlListProperty or a QQmlListReference. Empty for any other value.
std::optional<QObjectList> itemsOfListProperty(const QVariant &value);

} // namespace qtnode::detail
