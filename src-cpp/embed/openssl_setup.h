#pragma once

namespace qtnode::detail {

/// Has OpenSSL read the system's configuration as it would for Qt. Call it before Node starts.
/// Throws Error if Node could not run with the result.
void configureOpenSsl();

} // namespace qtnode::detail
