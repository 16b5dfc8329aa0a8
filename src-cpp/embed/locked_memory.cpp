#include "locked_memory.h"

#ifdef __linux__
#include <libplatform/libplatform.h>
#include <v8-version.h>

#include <sys/mman.h>

#include <cerrno>

namespace v8::base::OS {

/// Stands ahead of V8's function of this name, which fails on locked pages, and V8 then aborts. The
/// host may lock them at any time, when it is too late to give V8 an allocator.
///
/// V8 does not publish the function. A libnode that renames it, or binds its own calls to it as it
/// is linked, never comes here and behaves as it would without.
[[gnu::visibility("default")]] bool DiscardSystemPages(void *start, size_t size)
{
    const auto discard = [&] { return madvise(start, size, MADV_DONTNEED) == 0; };
    return discard() || (errno == EINVAL && munlock(start, size) == 0 && discard());
}

} // namespace v8::base::OS

namespace qtnode::detail {
namespace {

bool locksNewPages()
{
    void *page = mmap(nullptr, 1, PROT_NONE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
    if (page == MAP_FAILED)
        return false;
    const bool isLocked = madvise(page, 1, MADV_DONTNEED) != 0;
    munmap(page, 1);
    return isLocked;
}

/// V8's own allocator, but each new mapping is unlocked.
class UnlockingAllocator final : public v8::PageAllocator
{
public:
    void *AllocatePages(void *hint, size_t size, size_t alignment, Permission access) override
    {
        void *start = m_inner.AllocatePages(hint, size, alignment, access);
        if (start)
            munlock(start, size);
        return start;
    }

    bool DecommitPages(void *start, size_t size) override
    {
        return m_inner.DecommitPages(start, size) && munlock(start, size) == 0;
    }

    size_t AllocatePageSize() override { return m_inner.AllocatePageSize(); }
    size_t CommitPageSize() override { return m_inner.CommitPageSize(); }
    void SetRandomMmapSeed(int64_t seed) override { m_inner.SetRandomMmapSeed(seed); }
    void *GetRandomMmapAddr() override { return m_inner.GetRandomMmapAddr(); }
    bool FreePages(void *start, size_t size) override { return m_inner.FreePages(start, size); }

    bool ReleasePages(void *start, size_t size, size_t newSize) override
    {
        return m_inner.ReleasePages(start, size, newSize);
    }

    bool SetPermissions(void *start, size_t size, Permission access) override
    {
        return m_inner.SetPermissions(start, size, access);
    }

    bool DiscardSystemPages(void *start, size_t size) override
    {
        return m_inner.DiscardSystemPages(start, size);
    }

#if V8_MAJOR_VERSION > 10
    bool RecommitPages(void *start, size_t size, Permission access) override
    {
        return m_inner.RecommitPages(start, size, access);
    }
#endif

private:
    /// The only public way to V8's allocator.
    const std::unique_ptr<v8::Platform> m_source = v8::platform::NewDefaultPlatform(1);
    v8::PageAllocator &m_inner = *m_source->GetPageAllocator();
};

} // namespace

v8::PageAllocator *allocatorForLockedMemory()
{
    return locksNewPages() ? new UnlockingAllocator : nullptr;
}

} // namespace qtnode::detail
#else
v8::PageAllocator *qtnode::detail::allocatorForLockedMemory()
{
    return nullptr;
}
#endif
