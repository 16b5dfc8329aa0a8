#include "shared_memory.h"

#include <qtnode/error.h>

#ifdef Q_OS_WIN
#include <QtCore/qt_windows.h>
#else
#include <sys/mman.h>
#endif

namespace qtnode::detail {

SharedMemory::SharedMemory(size_t size) : m_size(size)
{
#ifdef Q_OS_WIN
    m_data = VirtualAlloc(nullptr, size, MEM_RESERVE | MEM_COMMIT, PAGE_READWRITE);
    const bool failed = !m_data;
#else
    m_data = mmap(nullptr, size, PROT_READ | PROT_WRITE,
                  MAP_PRIVATE | MAP_ANONYMOUS | MAP_NORESERVE, -1, 0);
    const bool failed = m_data == MAP_FAILED;
#endif
    if (failed) {
        throw Error(QStringLiteral("Node.js cannot start: no %1 MiB of address space are free: %2")
                        .arg(size >> 20)
                        .arg(qt_error_string()));
    }
}

SharedMemory::~SharedMemory()
{
#ifdef Q_OS_WIN
    VirtualFree(m_data, 0, MEM_RELEASE);
#else
    munmap(m_data, m_size);
#endif
}

void SharedMemory::discardFrom(size_t offset)
{
    char *start = static_cast<char *>(m_data) + offset;
#ifdef Q_OS_WIN
    VirtualAlloc(start, m_size - offset, MEM_RESET, PAGE_READWRITE);
#else
    madvise(start, m_size - offset, MADV_DONTNEED);
#endif
}

} // namespace qtnode::detail
