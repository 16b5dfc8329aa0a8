#include "allocations.h"

#include <cerrno>
#include <cstddef>

namespace {

// Outside countAllocations, an allocation pays only for one untaken branch on this, and a jump.
thread_local long *counter = nullptr;

void count()
{
    if (__builtin_expect(counter != nullptr, false))
        ++*counter;
}

} // namespace

long countAllocations(const std::function<void()> &work)
{
    long allocations = 0;
    struct Stop
    {
        ~Stop() { counter = nullptr; }
    } stop;
    counter = &allocations;
    work();
    return allocations;
}

// The program's definitions come before glibc's for every library, operator new's included.
extern "C" {

void *__libc_malloc(size_t size);
void *__libc_calloc(size_t items, size_t size);
void *__libc_realloc(void *block, size_t size);
void *__libc_memalign(size_t alignment, size_t size);

void *malloc(size_t size) noexcept
{
    count();
    return __libc_malloc(size);
}

void *calloc(size_t items, size_t size) noexcept
{
    count();
    return __libc_calloc(items, size);
}

void *realloc(void *block, size_t size) noexcept
{
    count();
    return __libc_realloc(block, size);
}

void *aligned_alloc(size_t alignment, size_t size) noexcept
{
    count();
    return __libc_memalign(alignment, size);
}

int posix_memalign(void **block, size_t alignment, size_t size) noexcept
{
    *block = aligned_alloc(alignment, size);
    return *block ? 0 : ENOMEM;
}
}
