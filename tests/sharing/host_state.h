#pragma once

#include <QtCore/QDir>
#include <QtCore/QProcessEnvironment>

#include <clocale>
#include <csignal>

#include <fcntl.h>
#include <sys/socket.h>

inline struct sigaction actionOf(int number)
{
    struct sigaction action = {};
    sigaction(number, nullptr, &action);
    return action;
}

/// What a host owns of its process, one line for each thing, with its first `descriptors`.
inline QStringList hostState(int descriptors)
{
    QStringList lines = QProcessEnvironment::systemEnvironment().toStringList();
    lines.sort();
    sigset_t blocked;
    pthread_sigmask(SIG_BLOCK, nullptr, &blocked);
    for (int number = 1; number < NSIG; ++number) {
        const struct sigaction action = actionOf(number);
        // The C library adds a flag of its own to whatever it installs.
        const int flags = action.sa_flags & (SA_SIGINFO | SA_RESTART | SA_NOCLDSTOP | SA_ONSTACK);
        lines.append(QStringLiteral("signal %1: handler %2, flags %3, blocked %4")
                         .arg(number)
                         .arg(reinterpret_cast<quintptr>(action.sa_handler))
                         .arg(flags)
                         .arg(sigismember(&blocked, number)));
    }
    for (int fd = 0; fd < descriptors; ++fd) {
        lines.append(QStringLiteral("descriptor %1: %2, %3")
                         .arg(fd)
                         .arg(fcntl(fd, F_GETFL))
                         .arg(fcntl(fd, F_GETFD)));
    }
    lines.append(QString::fromUtf8(std::setlocale(LC_ALL, nullptr)));
    return lines;
}

/// How many of this process's descriptors are sockets that listen.
inline int listeningSockets()
{
    int count = 0;
    const auto everything = QDir::AllEntries | QDir::System | QDir::NoDotAndDotDot;
    for (const QString &name : QDir(QStringLiteral("/dev/fd")).entryList(everything)) {
        int listens = 0;
        socklen_t size = sizeof listens;
        if (getsockopt(name.toInt(), SOL_SOCKET, SO_ACCEPTCONN, &listens, &size) == 0 && listens)
            ++count;
    }
    return count;
}
