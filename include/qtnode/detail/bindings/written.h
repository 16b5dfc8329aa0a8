#pragma once

// Only for modules that have such results, since the core's codecs take long to compile.

#include <qtnode/detail/bindings/tables.h>
#include <qtnode/function.h>

namespace qtnode::detail::bound {

template <typename T>
Written written(T value)
{
    return [value = std::move(value)](Writer &writer) { detail::write(writer, value); };
}

} // namespace qtnode::detail::bound
