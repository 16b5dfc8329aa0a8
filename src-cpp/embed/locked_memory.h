#pragma once

namespace v8 {
class PageAllocator;
}

namespace qtnode::detail {

/// Null unless the host has asked mlockall() to lock all future pages. V8 aborts when it cannot
/// discard a locked page, so this allocator keeps V8's own pages unlocked. It is never destroyed.
v8::PageAllocator *allocatorForLockedMemory();

} // namespace qtnode::detail
