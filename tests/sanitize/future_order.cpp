// Tells ThreadSanitizer of the order that a QFuture keeps between threads, which it cannot see
// inside an uninstrumented Qt. Suppressing the reports instead would hide races in all that a
// future carries. The linker sends our calls to these functions: see tests.cmake.

#include <QtCore/QFutureInterface>
#include <QtCore/QScopeGuard>

#include <sanitizer/tsan_interface.h>

namespace {

/// Publishes this thread's writes now, and takes in those of others at the end of the scope.
auto ordered(const QFutureInterfaceBase *future)
{
    void *shared = &future->mutex();
    __tsan_release(shared);
    return qScopeGuard([shared] { __tsan_acquire(shared); });
}

} // namespace

#define ORDER(symbol, Result, parameters, arguments)                                               \
    extern "C" Result __real_##symbol parameters;                                                  \
    extern "C" Result __wrap_##symbol parameters                                                   \
    {                                                                                              \
        const auto scope = ordered(self);                                                          \
        return __real_##symbol arguments;                                                          \
    }

using Self = const QFutureInterfaceBase *;

ORDER(_ZN20QFutureInterfaceBase14reportFinishedEv, void, (Self self), (self))
ORDER(_ZN20QFutureInterfaceBase15waitForFinishedEv, void, (Self self), (self))
ORDER(_ZN20QFutureInterfaceBase13waitForResultEi, void, (Self self, int index), (self, index))
ORDER(_ZNK20QFutureInterfaceBase10isFinishedEv, bool, (Self self), (self))
ORDER(_ZNK20QFutureInterfaceBase6derefTEv, bool, (Self self), (self))
