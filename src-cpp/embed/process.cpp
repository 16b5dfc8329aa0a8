#include "process.h"

#include "builtin_files.h"

#include <qtnode/error.h>

#include <QtCore/QCoreApplication>

#include <node.h>

#include <csignal>

namespace qtnode::detail {
namespace {

/// Node expects a write to a closed socket to fail, not to end the process.
void ignoreBrokenPipes()
{
#ifdef Q_OS_UNIX
    struct sigaction action = {};
    if (sigaction(SIGPIPE, nullptr, &action) == 0 && action.sa_handler == SIG_DFL) {
        action.sa_handler = SIG_IGN;
        sigaction(SIGPIPE, &action, nullptr);
    }
#endif
}

node::MultiIsolatePlatform *initialise()
{
    checkBuiltinFiles();
    ignoreBrokenPipes();
    namespace Flags = node::ProcessInitializationFlags;
    const std::vector<std::string> args{
        QCoreApplication::applicationFilePath().toStdString(),
        // ES modules in Qt's resources need it.
        "--experimental-vm-modules",
        // Otherwise, stopping inside a timer ends the process.
        "--no-force-async-hooks-checks",
    };
    // The host's descriptors, signals, limits and environment are its own.
    const auto result = node::InitializeOncePerProcess(
        args, {Flags::kNoStdioInitialization, Flags::kNoDefaultSignalHandling,
               Flags::kNoAdjustResourceLimits, Flags::kDisableNodeOptionsEnv});
    if (result->early_return()) {
        QString message = QStringLiteral("Node.js cannot start");
        for (const std::string &error : result->errors())
            message += QStringLiteral(": ") + QString::fromStdString(error);
        throw Error(message);
    }
    return result->platform();
}

} // namespace

node::MultiIsolatePlatform *nodePlatform()
{
    // Never torn down, because V8 cannot start twice in one process.
    static node::MultiIsolatePlatform *const platform = initialise();
    return platform;
}

} // namespace qtnode::detail
