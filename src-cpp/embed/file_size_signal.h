#pragma once

#include <QtCore/QtGlobal>

namespace qtnode::detail {

/// Makes a write past the limit on a file's size fail, as Node expects. At its default, SIGXFSZ
/// would end the process first. A host that has set the signal keeps what it has set.
///
/// Each runtime holds one. When the last goes, the signal is at its default again.
class FileSizeSignal
{
public:
    FileSizeSignal();
    ~FileSizeSignal();
    Q_DISABLE_COPY_MOVE(FileSizeSignal)
};

} // namespace qtnode::detail
