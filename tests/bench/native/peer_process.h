#pragma once

#include "row.h"

#include <QtCore/QProcess>

/// A contender in a process of its own, which waits while the others take their turns.
///
/// It prints `ready` or `missing`, answers each request with a line that holds one number, and ends
/// with its input.
class PeerProcess
{
public:
    PeerProcess(const QString &program, const QStringList &arguments);
    ~PeerProcess();

    bool isMissing() const { return m_missing; }
    double ask(const QByteArray &request);

    void send(const QByteArray &request);
    /// Calls `notify` from the event loop once answer() would not have to wait.
    void onAnswer(const QObject *context, const std::function<void()> &notify);
    double answer();

private:
    QByteArray readLine();

    QProcess m_process;
    bool m_missing = true;
};

/// Rounds that a PeerProcess runs, or nothing if it is missing.
Round roundsOf(const QString &program, const QStringList &arguments);

/// The arguments that make this program the PeerProcess for one contender of `row`.
QStringList servingArguments(const QString &row, const QString &contender,
                             const Settings &settings);

/// The node program that is built on the runtime's libnode, or nothing if there is none.
QString nodeProgram();
