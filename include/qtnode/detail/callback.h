#pragma once

#include <qtnode/detail/codec.h>

#include <functional>

namespace qtnode::detail {

/// Reads the arguments, does the work, and writes the result if there is one.
using CallbackBody = std::function<void(Reader &, Writer &)>;

/// Writes a function that JavaScript can call until it is collected. `type` is the id of its
/// signature, or -1 if it takes anything.
void writeCallback(Writer &writer, int type, CallbackBody body);

/// A copy of a C++ function on the heap, and what can be done with it.
struct ErasedFunction
{
    const void *function;
    void (*answer)(const void *function, Reader &, Writer &);
    void (*destroy)(const void *function);
};

/// The same for a function that it takes over. A lambda for each signature is slow to compile.
void writeCallback(Writer &writer, int type, ErasedFunction erased);

} // namespace qtnode::detail
