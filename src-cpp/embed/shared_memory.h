#pragma once

#include <QtCore/QtGlobal>

namespace qtnode::detail {

/// Zeroed address space that takes up memory only where it is used.
///
/// It never moves, so no view that a script has kept can come to point at anything else.
class SharedMemory
{
public:
    /// Throws Error if the system refuses.
    explicit SharedMemory(size_t size);
    ~SharedMemory();
    Q_DISABLE_COPY_MOVE(SharedMemory)

    void *data() const { return m_data; }
    size_t size() const { return m_size; }
    /// Gives back the pages from `offset` on. Their content is then undefined.
    void discardFrom(size_t offset);

private:
    void *m_data;
    size_t m_size;
};

} // namespace qtnode::detail
