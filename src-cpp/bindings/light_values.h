#pragma once

// Small values that hold nothing, such as points and colours, have no instance. Their bytes lie in
// the script's object and cross with each call, so there is nothing to collect. Their name is
// (-words, class id), and those words follow it.

#include "registry.h"

#include <qtnode/detail/reader.h>
#include <qtnode/detail/writer.h>

namespace qtnode::detail::bound {

inline bool isLight(Word name)
{
    return name.a < 0;
}

/// The part of the value at `words` that is a `base`, which may be null for its own class. Throws
/// if it is none, or if it is stale.
void *useLight(const Registry &registry, Word name, const Word *words, const Class *base,
               bool asksGuard = true);
/// The same for one whose name `reader` has just read.
void *readLight(const Registry &registry, Word name, Reader &reader, const Class *base,
                bool asksGuard = true);

/// Returns false, and writes nothing, if the value needs an instance. One of a class with a `stamp`
/// rule does unless `isBrief`.
bool writeIfLight(Writer &writer, const LinkedClass &type, const void *value, bool isBrief);

} // namespace qtnode::detail::bound
