#pragma once

#include <functional>

/// How often this thread asks the C library for memory during `work`.
long countAllocations(const std::function<void()> &work);
