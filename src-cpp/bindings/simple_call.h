#pragma once

#include "instances.h"

namespace qtnode::detail::bound {

/// Makes the call whose message starts at word `start`, if it has only numbers, booleans and
/// objects that stay whose they are. Most calls in a loop are such, and an Invocation would double
/// their cost. Returns false, having done nothing, for any other.
bool callIfSimple(Instances &all, qsizetype start);

} // namespace qtnode::detail::bound
