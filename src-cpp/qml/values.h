#pragma once

#include <qtnode/detail/codec.h>

#include <QtQml/QJSValue>

namespace qtnode::detail {

/// The engine of a value that Qt converts for a property. QJSValue does not tell.
QJSEngine *engineOf(const QJSValue &value);
/// Makes a request with QML's arguments, and throws its error in `engine`.
QJSValue callForQml(QJSEngine &engine, const Handle &handle, Op op, int b,
                    const QJSValue &arguments);
/// Whether it is a struct whose gadget would lose an edit to a part of a member.
bool isNestedStruct(QMetaType type);
/// Whether the next value has no C++ form that would serve `reader.qmlEngine`.
bool needsScriptValue(Reader &reader);
/// Reads such a value.
QJSValue readScriptValue(Reader &reader);
/// Writes a value of `engine`, which may be null if the value holds no function or promise.
void writeScriptValue(Writer &writer, QObject *engine, const QJSValue &value);

} // namespace qtnode::detail
