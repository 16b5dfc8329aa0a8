#pragma once

#include <qtnode/register_type.h>

namespace qtnode::detail {

/// What registerType() was given for a type. Futures of Qt's basic types are there from the start.
std::optional<RegisteredType> registeredType(QMetaType type);

} // namespace qtnode::detail
