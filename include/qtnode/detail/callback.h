#pragma once

#include <qtnode/detail/codec.h>

#include <functional>

namespace qtnode::detail {

/// Reads the arguments, does the work, and writes the result if there is one.
using CallbackBody = std::function<void(Reader &, Writer &)>;

/// Writes a function that JavaScript can call until it is collected. `type` is the id of its
/// signature, or -1 if it takes anything.
void writeCallback(Writer &writer, int type, CallbackBody body);

} // namespace qtnode::detail
