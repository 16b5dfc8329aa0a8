#include "peer_process.h"

#include <memory>

PeerProcess::PeerProcess(const QString &program, const QStringList &arguments)
{
    m_process.setProcessChannelMode(QProcess::ForwardedErrorChannel);
    m_process.start(program, arguments);
    if (m_process.waitForStarted())
        m_missing = readLine() != "ready";
}

PeerProcess::~PeerProcess()
{
    m_process.closeWriteChannel();
    m_process.waitForFinished();
}

double PeerProcess::ask(const char *request)
{
    m_process.write(QByteArray(request) + '\n');
    bool isNumber = false;
    const double answer = readLine().toDouble(&isNumber);
    check(isNumber, "a peer's answer");
    return answer;
}

QByteArray PeerProcess::readLine()
{
    while (!m_process.canReadLine()) {
        if (!m_process.waitForReadyRead(300'000))
            throw std::runtime_error(m_process.program().toStdString() + " gave no answer");
    }
    return m_process.readLine().trimmed();
}

Round roundsOf(const QString &program, const QStringList &arguments)
{
    auto peer = std::make_shared<PeerProcess>(program, arguments);
    if (peer->isMissing())
        return {};
    return [peer] { return peer->ask("round"); };
}

QStringList servingArguments(const QString &row, const Settings &settings)
{
    QStringList arguments{row, "--serve", "qtnode", "--scale", QString::number(settings.scale)};
    if (settings.quick)
        arguments << "--quick";
    return arguments;
}
