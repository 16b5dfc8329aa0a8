#pragma once

namespace qtnode::detail {

/// Throws Error if a JavaScript file that this libnode needs is missing. Node itself would abort.
void checkBuiltinFiles();

} // namespace qtnode::detail
