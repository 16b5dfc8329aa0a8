#pragma once

namespace node {
class Environment;
class MultiIsolatePlatform;
} // namespace node

namespace qtnode::detail {

/// Initialises Node's share of the process on first use. Throws Error if it cannot.
node::MultiIsolatePlatform *nodePlatform();

/// What an environment changes in the process. It must outlive that environment.
class ProcessShare
{
public:
    /// Call it before the environment is loaded.
    void link(node::Environment *) {}
};

} // namespace qtnode::detail
