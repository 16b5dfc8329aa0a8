#pragma once

#include <qtnode/detail/packet.h>
#include <qtnode/error.h>

#include <QtCore/QMetaMethod>
#include <QtCore/QMetaProperty>
#include <QtCore/QVariant>

namespace qtnode::detail {

/// The `ClassDescription` of adapter/host/description.ts.
QVariantMap describeClass(Bridge &bridge, const QMetaObject &type);
QVariantList describeEnums(const QMetaObject &type);
/// For a member whose type has a name in the meta-object, but no QMetaType.
Error unknownTypeError(const QByteArray &typeName);

/// The member at an index from a script. Each throws unless describeClass() lists such a member.
QMetaProperty scriptableProperty(const QObject *object, int index);
QMetaMethod publicMethod(const QObject *object, int index);
QMetaMethod publicSignal(const QObject *object, int index);

} // namespace qtnode::detail
