#pragma once

#include <qtnode/detail/packet.h>
#include <qtnode/error.h>

#include <QtCore/QMetaMethod>
#include <QtCore/QVariant>

namespace qtnode::detail {

/// The `ClassDescription` of adapter/host/description.ts.
QVariantMap describeClass(Bridge &bridge, const QMetaObject &type);
QVariantList describeEnums(const QMetaObject &type);
/// For a member whose type has a name in the meta-object, but no QMetaType.
Error unknownTypeError(const QByteArray &typeName);

} // namespace qtnode::detail
