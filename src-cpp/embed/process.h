#pragma once

namespace node {
class MultiIsolatePlatform;
}

namespace qtnode::detail {

/// Initialises Node's share of the process on first use. Throws Error if it cannot.
node::MultiIsolatePlatform *nodePlatform();

} // namespace qtnode::detail
