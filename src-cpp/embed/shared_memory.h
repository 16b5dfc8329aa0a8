#pragma once

#include <QtCore/QtGlobal>

namespace qtnode::detail {

/// Address space of which only a part, from its start on, is memory. The rest must not be touched.
///
/// It never moves, so no view that a script has kept can come to point at anything else.
class SharedMemory
{
public:
    /// Takes `most` bytes of address space, or less if the engine would be short of it, and commits
    /// `least`. Both are powers of two. Throws Error if the system's limits leave no room for that
    /// and an engine.
    SharedMemory(size_t least, size_t most);
    ~SharedMemory();
    Q_DISABLE_COPY_MOVE(SharedMemory)

    void *data() const { return m_data; }
    size_t size() const { return m_size; }
    size_t committed() const { return m_committed; }
    /// Makes the first `size` bytes memory, and no more. Returns false if the system refuses.
    bool commit(size_t size);

private:
    char *m_data = nullptr;
    size_t m_size = 0;
    size_t m_committed = 0;
};

} // namespace qtnode::detail
