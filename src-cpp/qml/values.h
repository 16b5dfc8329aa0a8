#pragma once

#include <qtnode/detail/codec.h>

#include <QtQml/QJSValue>

namespace qtnode::detail {

/// Reads a function, a promise, a stream, an error or a container as a value of `reader.qmlEngine`.
QJSValue readScriptValue(Reader &reader);
/// Writes a value of `engine`, which may be null if the value holds no function or promise.
void writeScriptValue(Writer &writer, QObject *engine, const QJSValue &value);

} // namespace qtnode::detail
