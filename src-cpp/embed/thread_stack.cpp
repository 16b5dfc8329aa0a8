#include "thread_stack.h"

#include <qtnode/error.h>

#include <algorithm>

#ifdef Q_OS_WIN
#include <QtCore/qt_windows.h>
#else
#include <pthread.h>
#endif

namespace qtnode::detail {
namespace {

constexpr std::uintptr_t kibibyte = 1024;

std::uintptr_t lowestAddress()
{
#if defined(Q_OS_WIN)
    ULONG_PTR low = 0;
    ULONG_PTR high = 0;
    GetCurrentThreadStackLimits(&low, &high);
    return low;
#elif defined(Q_OS_DARWIN)
    return reinterpret_cast<std::uintptr_t>(pthread_get_stackaddr_np(pthread_self())) -
           pthread_get_stacksize_np(pthread_self());
#else
    pthread_attr_t attributes;
    // For the main thread this needs /proc. Without it, assume what V8 does.
    if (pthread_getattr_np(pthread_self(), &attributes) != 0)
        return ThreadStack::position() - 1024 * kibibyte;
    void *low = nullptr;
    size_t size = 0;
    pthread_attr_getstack(&attributes, &low, &size);
    pthread_attr_destroy(&attributes);
    return reinterpret_cast<std::uintptr_t>(low);
#endif
}

} // namespace

ThreadStack ThreadStack::current()
{
    // An unlimited stack would let endless recursion take all memory.
    const std::uintptr_t size = std::min(position() - lowestAddress(), 8192 * kibibyte);
    if (size < 448 * kibibyte) {
        throw Error(QStringLiteral("a Runtime needs a thread with a stack of 512 KiB, and this one "
                                   "has %1 KiB left")
                        .arg(size / kibibyte));
    }
    const std::uintptr_t low = position() - size;
    return {low + std::max(size / 4, 256 * kibibyte), low + 96 * kibibyte};
}

} // namespace qtnode::detail
