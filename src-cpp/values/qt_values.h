#pragma once

#include <qtnode/detail/codec.h>

#include <QtCore/QVariant>

namespace qtnode::detail {

/// Points, sizes and rectangles, which cross as plain objects, and the values that Qt itself
/// converts to and from text, such as a colour.
bool isQtValueType(QMetaType type);
/// Invalid if the type needs a module of Qt that the program lacks.
QMetaType qtValueType(int row);
/// Writes the value if it is one of Qt Gui's vectors, which only go in.
bool writeVector(Writer &writer, const QVariant &value);
QByteArray describeQtValue(QMetaType type);
void writeQtValue(Writer &writer, const QVariant &value);
QVariant readQtValue(Reader &reader, QMetaType type);

/// QVariant converts enums, but not flags.
qint64 integerOf(const QVariant &enumOrFlags);
QVariant enumFrom(qint64 value, QMetaType type);

} // namespace qtnode::detail
