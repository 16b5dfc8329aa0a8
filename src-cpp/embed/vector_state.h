#pragma once

namespace qtnode::detail {

/// To be called where control passes between C++ and JavaScript.
///
/// V8 emits AVX instructions, and C++ for x86-64 has SSE ones. Once some routine has left the upper
/// halves of the vector registers in use, many Intel processors stall for about 100 ns at each
/// change between the two kinds, until those halves are cleared.
inline void clearUpperVectorHalves()
{
#if defined(__x86_64__) && defined(__GNUC__)
    if (__builtin_cpu_supports("avx"))
        __asm__ volatile("vzeroupper" ::
                             : "xmm0", "xmm1", "xmm2", "xmm3", "xmm4", "xmm5", "xmm6", "xmm7",
                               "xmm8", "xmm9", "xmm10", "xmm11", "xmm12", "xmm13", "xmm14",
                               "xmm15");
#endif
}

} // namespace qtnode::detail
