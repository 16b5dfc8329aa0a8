#include "peer_process.h"

#include <qtnode/qtnode.h>

#include <memory>

PeerProcess::PeerProcess(const QString &program, const QStringList &arguments)
{
    if (program.isEmpty())
        return;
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

double PeerProcess::ask(const QByteArray &request)
{
    send(request);
    return answer();
}

void PeerProcess::send(const QByteArray &request)
{
    if (m_process.state() != QProcess::Running)
        throw std::runtime_error(m_process.program().toStdString() + " has ended");
    m_process.write(request + '\n');
}

void PeerProcess::onAnswer(const QObject *context, const std::function<void()> &notify)
{
    QObject::connect(&m_process, &QProcess::readyRead, context, notify);
    QObject::connect(&m_process, &QProcess::finished, context, notify);
}

double PeerProcess::answer()
{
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

QStringList servingArguments(const QString &row, const QString &contender, const Settings &settings)
{
    QStringList arguments{row, "--serve", contender, "--scale", QString::number(settings.scale)};
    if (settings.quick)
        arguments << "--quick";
    return arguments;
}

QString nodeProgram()
{
    const auto path = qtnode::Runtime::current().evaluate<QString>("process.execPath");
    return path.endsWith("/qtnode-node") ? path : QString();
}
