#pragma once

#include <QtCore/QObject>
#include <QtCore/QSet>

namespace qtnode::detail {

/// The objects that the trees around `roots` hold out of sight of QML's collector: in a view's
/// model, a list property, a property of a C++ class or QML's ListModel.
QSet<const QObject *> findHeldObjects(const QList<QObject *> &roots);

} // namespace qtnode::detail
