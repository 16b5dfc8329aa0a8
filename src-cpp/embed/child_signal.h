#pragma once

#include <QtCore/QtGlobal>

namespace qtnode::detail {

/// Lets libuv and the host both hear SIGCHLD. Left alone, libuv replaces the host's handler, which
/// may be QProcess's, and later resets the signal to its default.
///
/// Each runtime holds one. When the last goes, the host gets its handler back.
class ChildSignal
{
public:
    ChildSignal();
    ~ChildSignal();
    Q_DISABLE_COPY_MOVE(ChildSignal)

    /// Call it before each spawn, from any thread, while an instance exists.
    static void share();
};

} // namespace qtnode::detail
