#include "heap_guard.h"

#include <v8.h>

namespace qtnode::detail {

void HeapGuard::watch(v8::Isolate *isolate, size_t limit, std::function<void()> exceeded)
{
    m_isolate = isolate;
    m_limit = limit;
    m_exceeded = std::move(exceeded);
    isolate->AddNearHeapLimitCallback(onNearLimit, this);
    if (limit == 0)
        return;
    // The one way to lower the limit of an isolate that Node has made.
    isolate->RemoveNearHeapLimitCallback(onNearLimit, limit);
    isolate->AddNearHeapLimitCallback(onNearLimit, this);
    isolate->AddGCEpilogueCallback(
        [](v8::Isolate *, v8::GCType, v8::GCCallbackFlags, void *guard) {
            static_cast<HeapGuard *>(guard)->checkBuffersSoon();
        },
        this, v8::kGCTypeMarkSweepCompact);
}

size_t HeapGuard::onNearLimit(void *guard, size_t current, size_t /*initial*/)
{
    const auto *self = static_cast<HeapGuard *>(guard);
    // A limit above V8's own is raised when that is reached. V8 may have rounded a lower one.
    if (current < self->m_limit - self->m_limit / 8)
        return self->m_limit;
    self->m_exceeded();
    // The script ends only after the allocation under way, which may be as large as V8 allows.
    constexpr size_t room = size_t(1536) << 20;
    return std::max(current, current + room);
}

bool HeapGuard::isOverLimit() const
{
    v8::HeapStatistics heap;
    m_isolate->GetHeapStatistics(&heap);
    return heap.used_heap_size() + heap.external_memory() > m_limit;
}

void HeapGuard::checkBuffersSoon()
{
    if (m_checking || !isOverLimit())
        return;
    m_checking = true;
    // Dead buffers count until they have been swept, which only a further collection waits for.
    m_isolate->RequestInterrupt(
        [](v8::Isolate *isolate, void *guard) {
            auto *self = static_cast<HeapGuard *>(guard);
            isolate->LowMemoryNotification();
            if (self->isOverLimit())
                self->m_exceeded();
            self->m_checking = false;
        },
        this);
}

} // namespace qtnode::detail
