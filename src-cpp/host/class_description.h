#pragma once

#include <qtnode/detail/packet.h>

#include <QtCore/QMetaMethod>
#include <QtCore/QVariant>

namespace qtnode::detail {

/// The `ClassDescription` of adapter/host/description.ts.
QVariantMap describeClass(Bridge &bridge, const QMetaObject &type);
QVariantList describeEnums(const QMetaObject &type);

} // namespace qtnode::detail
