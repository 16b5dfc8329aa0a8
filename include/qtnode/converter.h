#pragma once

namespace qtnode {

/// Specialise this to let a type of your own cross, by way of a type that already does.
///
/// A specialisation has `using Via = ...`, `static Via to(const T &)` and
/// `static T from(const Via &)`. It takes precedence over any built-in conversion of `T`.
template <typename T>
struct Converter
{
};

} // namespace qtnode
