#pragma once

#include <qtnode/detail/packet.h>

#include <QtCore/QMetaMethod>
#include <QtCore/QObject>

namespace qtnode::detail {

/// A slot for any signal, which calls a JavaScript function with the signal's arguments.
///
/// It has no Q_OBJECT, and answers for the method index after QObject's last.
class SignalRelay final : public QObject, public std::enable_shared_from_this<SignalRelay>
{
public:
    SignalRelay(const QObject *sender, const QMetaMethod &signal, Handle listener);

    int qt_metacall(QMetaObject::Call call, int index, void **arguments) override;

    /// Whether a listener is running on this thread, so that its sender must not be deleted.
    static bool isRelaying();

private:
    QList<QMetaType> m_types;
    /// Only if Qt does not know one of those.
    QList<QByteArray> m_typeNames;
    Handle m_listener;
};

} // namespace qtnode::detail
