#include "file_size_signal.h"

#ifdef Q_OS_UNIX
#include <csignal>
#include <mutex>

namespace qtnode::detail {
namespace {

std::mutex fileSizeMutex;
int fileSizeUsers = 0;

/// Not SIG_IGN, which the programs that the host starts would inherit.
void passOverFileSize(int /*number*/) {}

void replaceFileSizeHandler(void (*expected)(int), void (*handler)(int), int flags)
{
    struct sigaction action = {};
    if (sigaction(SIGXFSZ, nullptr, &action) != 0 || action.sa_handler != expected)
        return;
    action.sa_handler = handler;
    action.sa_flags = flags;
    sigaction(SIGXFSZ, &action, nullptr);
}

} // namespace

FileSizeSignal::FileSizeSignal()
{
    const std::lock_guard lock(fileSizeMutex);
    ++fileSizeUsers;
    replaceFileSizeHandler(SIG_DFL, passOverFileSize, SA_RESTART);
}

FileSizeSignal::~FileSizeSignal()
{
    const std::lock_guard lock(fileSizeMutex);
    if (--fileSizeUsers == 0)
        replaceFileSizeHandler(passOverFileSize, SIG_DFL, 0);
}

} // namespace qtnode::detail
#else
qtnode::detail::FileSizeSignal::FileSizeSignal() = default;
qtnode::detail::FileSizeSignal::~FileSizeSignal() = default;
#endif
