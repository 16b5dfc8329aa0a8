#pragma once

#include <cstdint>

#ifdef _MSC_VER
#include <intrin.h>
#endif

namespace qtnode::detail {

/// Divides a thread's stack, so that recursion ends in an error on either side of the bridge.
///
/// The default has no limits. Addresses fall as the stack grows.
struct ThreadStack
{
    /// Throws Error if the calling thread's stack is too small for a runtime.
    static ThreadStack current();

    static std::uintptr_t position()
    {
#ifdef _MSC_VER
        return reinterpret_cast<std::uintptr_t>(_AddressOfReturnAddress());
#else
        // Not the address of a local, which AddressSanitizer may keep elsewhere.
        return reinterpret_cast<std::uintptr_t>(__builtin_frame_address(0));
#endif
    }

    /// Whether the adapter could run a request from here, and still send the log afterwards.
    bool hasRoomToEnter(std::uintptr_t extra = 0) const
    {
        return position() > scriptLimit + 2 * adapterRoom + extra;
    }
    /// Whether the adapter could finish a step that must not be left half done.
    bool hasRoomForAdapter() const { return position() > scriptLimit + adapterRoom; }
    /// Whether C++ may go one level deeper into a value.
    bool hasRoomToNest() const { return position() > nativeLimit; }

    /// V8 wants 40 KiB to compile a function on its first call.
    static constexpr std::uintptr_t adapterRoom = std::uintptr_t(56) * 1024;
    /// Where JavaScript throws. What lies below is for the C++ that it calls.
    std::uintptr_t scriptLimit = 0;
    std::uintptr_t nativeLimit = 0;
};

} // namespace qtnode::detail
