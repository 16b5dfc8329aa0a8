#pragma once

#include <string>

namespace qtnode::detail {

/// A JavaScript file without which this libnode would abort, or empty if it has them all.
std::string missingBuiltinFile();

} // namespace qtnode::detail
