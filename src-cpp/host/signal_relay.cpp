#include "signal_relay.h"

#include "../bindings/bindings.h"
#include "../bridge/bridge.h"

#include <qtnode/detail/call.h>

#include <QtCore/QScopedValueRollback>

namespace qtnode::detail {
namespace {

thread_local bool relaying = false;

} // namespace

SignalRelay::SignalRelay(const QObject *sender, const QMetaMethod &signal, Handle listener)
    : m_listener(std::move(listener))
{
    // The argument of `destroyed` is no object any more.
    const bool hasArguments = signal != QMetaMethod::fromSignal(&QObject::destroyed);
    for (int i = 0; hasArguments && i < signal.parameterCount(); ++i)
        m_types.append(signal.parameterMetaType(i));
    if (m_types.contains(QMetaType()))
        m_typeNames = signal.parameterTypes();
    QMetaObject::connect(sender, signal.methodIndex(), this, staticMetaObject.methodCount());
}

int SignalRelay::qt_metacall(QMetaObject::Call call, int index, void **arguments)
{
    index = QObject::qt_metacall(call, index, arguments);
    if (index != 0 || call != QMetaObject::InvokeMetaMethod)
        return index;

    // The listener may disconnect itself.
    const auto keepAlive = shared_from_this();
    const QScopedValueRollback inListener(relaying, true);
    Bridge &bridge = *m_listener->bridge;
    try {
        Call request(m_listener, Op::Invoke);
        const bound::Instances::Callback callback(bridge.bindings->instances, nullptr);
        request.isLending = true;
        request.word(Tag::List, int(m_types.size()));
        for (qsizetype i = 0; i < m_types.size(); ++i) {
            const void *argument = arguments[i + 1];
            const qsizetype start = bridge.channel.top();
            try {
                if (!m_types[i].isValid() && m_typeNames[i].endsWith('*') &&
                    bridge.bindings->writePointer(request, m_typeNames[i],
                                                  *static_cast<void *const *>(argument)))
                    continue;
                // A listener may fill in what a signal passes by reference.
                if (!m_types[i].isValid() && m_typeNames[i].endsWith('&') &&
                    bridge.bindings->writePointer(request, m_typeNames[i].chopped(1) + '*',
                                                  arguments[i + 1]))
                    continue;
                write(request, m_types[i].id() == QMetaType::QVariant
                                   ? *static_cast<const QVariant *>(argument)
                                   : QVariant(m_types[i], argument));
            } catch (const Error &) {
                // The signal is still of use without an argument whose type cannot cross.
                bridge.channel.setTop(start);
                request.word(Tag::Undefined);
            }
        }
        request.result<void>();
    } catch (...) {
        if (bridge.isRunning())
            bridge.report(currentError());
    }
    return -1;
}

bool SignalRelay::isRelaying()
{
    return relaying;
}

} // namespace qtnode::detail
