#include "../bridge/bridge.h"

#include <qtnode/detail/call.h>
#include <qtnode/detail/listener.h>

#include <QtCore/QMetaMethod>

namespace qtnode::detail {

/// The sender in the Qt connection that stands for a listener. Qt then does the rest: it follows
/// the receiver's thread, and drops the slot on a disconnect or when the receiver is destroyed.
class Relay final : public QObject, public Receiver
{
    Q_OBJECT

public:
    explicit Relay(Listener listener) : m_listener(std::move(listener)) {}

    void receive(int /*topic*/, Reader &reader) override
    {
        if (isSignalConnected(QMetaMethod::fromSignal(&Relay::fired)))
            Q_EMIT fired(m_listener(reader));
    }

    Handle subscription;

Q_SIGNALS:
    void fired(const std::function<void()> &callSlot);

private:
    Listener m_listener;
};

QMetaObject::Connection listen(const Handle &source, QAnyStringView name, int type,
                               const QObject *receiver, Listener listener)
{
    if (!receiver)
        throw Error(QStringLiteral("TypeError"), QStringLiteral("on: the receiver is null"));
    Call call(source, Op::Subscribe, type);
    Bridge &bridge = call.bridge();
    const auto relay = std::make_shared<Relay>(std::move(listener));
    bridge.enlist(relay);

    // Qt destroys the slot, and this with it, when the connection ends.
    const std::shared_ptr<void> ending(
        nullptr, [weak = bridge.weak_from_this(), weakRelay = std::weak_ptr(relay)](void *) {
            const auto owner = weak.lock();
            const auto ended = weakRelay.lock();
            if (!owner || !ended)
                return;
            if (owner->isOwnThread())
                ended->subscription.reset();
            // Not at once, since Qt is still using the sender.
            owner->post([owner = owner.get(), ended] { owner->dismiss(ended->id); });
        });

    call.raw(relay->id);
    call.text(name);
    relay->subscription = call.result<Handle>();
    return QObject::connect(
        relay.get(), &Relay::fired, receiver,
        [ending, weak = bridge.weak_from_this()](const std::function<void()> &callSlot) {
            try {
                callSlot();
            } catch (...) {
                if (const auto owner = weak.lock())
                    owner->post(
                        [owner = owner.get(), error = currentError()] { owner->report(error); });
            }
        });
}

} // namespace qtnode::detail

#include "listener.moc"
