#pragma once

#include <QtCore/QtGlobal>

#include <functional>

namespace v8 {
class Isolate;
}

namespace qtnode::detail {

/// Tells when an isolate has run out of memory, where V8 would abort. It must outlive the isolate.
class HeapGuard
{
public:
    /// With a `limit` of 0, V8's own applies, and buffers do not count.
    /// `exceeded` runs inside a collection, and must have the script terminated.
    void watch(v8::Isolate *isolate, size_t limit, std::function<void()> exceeded);

private:
    static size_t onNearLimit(void *guard, size_t current, size_t initial);
    /// Buffers lie outside the heap, so V8 does not limit them.
    void checkBuffersSoon();
    bool isOverLimit() const;

    v8::Isolate *m_isolate = nullptr;
    size_t m_limit = 0;
    std::function<void()> m_exceeded;
    bool m_checking = false;
};

} // namespace qtnode::detail
