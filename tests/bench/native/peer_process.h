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
    double ask(const char *request);

private:
    QByteArray readLine();

    QProcess m_process;
    bool m_missing = true;
};

/// Rounds that a PeerProcess runs, or nothing if it is missing.
Round roundsOf(const QString &program, const QStringList &arguments);

/// The arguments that make this program the PeerProcess for qtnode's side of `row`.
QStringList servingArguments(const QString &row, const Settings &settings);
