#include "shared_memory.h"

#include <qtnode/error.h>

#include <v8-version.h>

#ifdef Q_OS_WIN
#include <QtCore/qt_windows.h>
#else
#include <sys/mman.h>
#include <sys/resource.h>
#endif

namespace qtnode::detail {
namespace {

/// V8 takes the room for its code at once, and all of it may count as memory.
constexpr size_t codeMiB = sizeof(void *) == 4 ? 0 : V8_MAJOR_VERSION >= 12 ? 512 : 128;
/// What an engine takes as it starts, with its heap and its threads. V8 aborts without.
constexpr size_t engineAddresses = (codeMiB + 384) << 20;
constexpr size_t engineMemory = (codeMiB + 96) << 20;

#ifdef Q_OS_WIN
char *reserve(size_t size)
{
    return static_cast<char *>(VirtualAlloc(nullptr, size, MEM_RESERVE, PAGE_NOACCESS));
}

void release(char *start, size_t /*size*/)
{
    VirtualFree(start, 0, MEM_RELEASE);
}

bool commitPages(char *start, size_t size)
{
    return VirtualAlloc(start, size, MEM_COMMIT, PAGE_READWRITE) != nullptr;
}

bool decommitPages(char *start, size_t size)
{
    return VirtualFree(start, size, MEM_DECOMMIT) != 0;
}

bool isMemoryLimited()
{
    return false;
}
#else
/// Pages that cannot be accessed count against no limit on memory, and mlockall() passes them by.
char *reserve(size_t size, char *place = nullptr)
{
    const int flags = MAP_PRIVATE | MAP_ANONYMOUS | (place ? MAP_FIXED : 0);
    void *start = mmap(place, size, PROT_NONE, flags, -1, 0);
    return start == MAP_FAILED ? nullptr : static_cast<char *>(start);
}

void release(char *start, size_t size)
{
    munmap(start, size);
}

bool commitPages(char *start, size_t size)
{
    return mprotect(start, size, PROT_READ | PROT_WRITE) == 0;
}

bool decommitPages(char *start, size_t size)
{
    return reserve(size, start) != nullptr;
}

bool isMemoryLimited()
{
    rlimit limit{};
    return getrlimit(RLIMIT_DATA, &limit) == 0 && limit.rlim_cur != RLIM_INFINITY;
}
#endif

bool hasRoom(size_t addresses, size_t memory)
{
    char *start = reserve(addresses);
    const bool fits = start && (memory == 0 || commitPages(start, memory));
    if (start)
        release(start, addresses);
    return fits;
}

[[noreturn]] void refuse(size_t size, const char *what)
{
    throw Error(QStringLiteral("Node.js cannot start: it needs %1 MiB of %2, which the limits of "
                               "this process do not leave")
                    .arg(size >> 20)
                    .arg(QLatin1String(what)));
}

} // namespace

SharedMemory::SharedMemory(size_t least, size_t most) : m_size(most)
{
    // A value that fills it has a copy on each side too.
    while (m_size > least && !hasRoom(engineAddresses + 4 * m_size, 0))
        m_size /= 2;
    if (m_size == least && !hasRoom(engineAddresses, 0))
        refuse(engineAddresses, "address space");
    if (isMemoryLimited() && !hasRoom(engineMemory, engineMemory))
        refuse(engineMemory, "memory");
    m_data = reserve(m_size);
    if (!m_data)
        refuse(m_size, "address space");
    if (!commit(least)) {
        release(m_data, m_size);
        refuse(least, "memory");
    }
}

SharedMemory::~SharedMemory()
{
    release(m_data, m_size);
}

bool SharedMemory::commit(size_t size)
{
    const bool isDone = size > m_committed   ? commitPages(m_data + m_committed, size - m_committed)
                        : size < m_committed ? decommitPages(m_data + size, m_committed - size)
                                             : true;
    if (isDone)
        m_committed = size;
    return isDone;
}

} // namespace qtnode::detail
