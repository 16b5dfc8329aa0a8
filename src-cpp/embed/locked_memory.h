#pragma once

namespace v8 {
class PageAllocator;
}

namespace qtnode::detail {

/// Null unless the host has asked mlockall() to lock all future pages. This allocator keeps V8's
/// own pages unlocked, so that V8 can discard them and the room for its code is not made resident.
/// It is never destroyed.
v8::PageAllocator *allocatorForLockedMemory();

} // namespace qtnode::detail
