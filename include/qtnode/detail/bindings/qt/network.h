#pragma once

// What src-ts/bindings/rules/network.ts names. core.h explains the extras.

#include <qtnode/detail/bindings/qt/core.h>

#include <QtCore/QPointer>
#include <QtNetwork/QHostInfo>
#include <QtNetwork/QNetworkReply>

namespace qtnode::detail::bound::rules {

/// Whether deleting `parent` would cut a connection.
template <typename Socket>
bool hasConnected(const QObject &parent)
{
    const auto sockets = parent.findChildren<Socket *>(Qt::FindDirectChildrenOnly);
    return std::any_of(sockets.begin(), sockets.end(), [](const Socket *socket) {
        return socket->state() != Socket::UnconnectedState;
    });
}

inline bool hasRunningReply(const QObject &manager)
{
    const auto replies = manager.findChildren<QNetworkReply *>(Qt::FindDirectChildrenOnly);
    return std::any_of(replies.begin(), replies.end(),
                       [](const QNetworkReply *reply) { return reply->isRunning(); });
}

/// A reply reads its body later, through a bare pointer, and does so even once it has been aborted.
/// So it ends with a body that is deleted too early.
inline QNetworkReply *sending(QNetworkReply *reply, const QObject *body)
{
    if (!reply || !body)
        return reply;
    QObject::connect(body, &QObject::destroyed, reply, [reply] {
        if (reply->isFinished() && reply->error() != QNetworkReply::OperationCanceledError)
            return;
        const QPointer<QNetworkReply> survivor(reply);
        reply->abort();
        delete survivor.data();
    });
    return reply;
}

} // namespace qtnode::detail::bound::rules

namespace qtnode::detail::bound::extras {

struct QHostInfoExtras
{
    static int lookupHost(const QString &name,
                          const std::function<void(const QHostInfo &)> &function)
    {
        return QHostInfo::lookupHost(name, function);
    }
};

} // namespace qtnode::detail::bound::extras
