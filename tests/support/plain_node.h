#pragma once

#include <QtCore/QProcess>

/// What plain Node prints, with TypeScript and `qtnode` loaded as for a user's unit tests.
inline QByteArray runInPlainNode(const QStringList &arguments)
{
    QProcess node;
    node.setProcessChannelMode(QProcess::ForwardedErrorChannel);
    node.start(PLAIN_NODE_PROGRAM, QStringList{"--require", "../../bin/register.cjs"} + arguments);
    node.waitForFinished(120000);
    return node.readAllStandardOutput();
}
