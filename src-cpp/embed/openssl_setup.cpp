// OpenSSL reads its configuration once in a process. Node would ask for a section of its own, and
// so leave Qt's TLS without the system's policy. Its flag --openssl-shared-config asks for the
// right one, but then Node refuses to start over mistakes that all other programs pass over.

#include "openssl_setup.h"

#include <qtnode/error.h>

#ifdef Q_OS_UNIX
#include <cstdint>

#include <dlfcn.h>
#endif

void qtnode::detail::configureOpenSsl()
{
#ifdef Q_OS_UNIX
    // Looked up, so that the build needs no OpenSSL, and gets the one that libnode uses.
    const auto initialise = reinterpret_cast<int (*)(std::uint64_t, const void *)>(
        dlsym(RTLD_DEFAULT, "OPENSSL_init_crypto"));
    const auto hasRandomNumbers = reinterpret_cast<int (*)()>(dlsym(RTLD_DEFAULT, "RAND_status"));
    const auto clearErrors = reinterpret_cast<void (*)()>(dlsym(RTLD_DEFAULT, "ERR_clear_error"));
    if (!initialise || !hasRandomNumbers || !clearErrors)
        return;
    constexpr std::uint64_t loadConfig = 0x40; // OPENSSL_INIT_LOAD_CONFIG
    initialise(loadConfig, nullptr);
    const bool isUsable = hasRandomNumbers() == 1;
    // Node takes any error that is left on this thread for its own.
    clearErrors();
    // Node would abort.
    if (!isUsable) {
        throw Error(QStringLiteral("Node.js cannot start: OpenSSL has no random numbers. Check the "
                                   "providers in its configuration"));
    }
#endif
}
