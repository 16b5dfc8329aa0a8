#pragma once

#include "bridge.h"

#include <qtnode/detail/call.h>

#include <QtCore/QCoreApplication>
#include <QtCore/QThread>

namespace qtnode::detail {

/// Tells a runtime when the application's translators change.
///
/// Qt sends that event to the application object alone, and a filter there sees every event of its
/// thread. So a runtime has a watcher only once it has translated something.
class LanguageWatcher final : public QObject
{
public:
    /// Watches for as long as the result is held. Call it on the runtime's thread.
    static std::shared_ptr<void> watch(Bridge &bridge)
    {
        struct Lease
        {
            explicit Lease(Bridge &bridge) : watcher(new LanguageWatcher(bridge)) {}
            ~Lease()
            {
                // It may be inside its filter now, since a slot may destroy the runtime.
                if (watcher)
                    watcher->deleteLater();
            }
            Q_DISABLE_COPY_MOVE(Lease)

            QPointer<LanguageWatcher> watcher;
        };
        return std::make_shared<Lease>(bridge);
    }

private:
    explicit LanguageWatcher(Bridge &bridge) : m_bridge(bridge.weak_from_this())
    {
        QCoreApplication *application = QCoreApplication::instance();
        if (application->thread() == thread()) {
            install();
            return;
        }
        moveToThread(application->thread());
        QMetaObject::invokeMethod(this, [this] {
            install();
            // The language may have changed while this was on its way.
            announce();
        });
    }

    void install()
    {
        // For an application that ends before it deletes this from its event loop.
        setParent(QCoreApplication::instance());
        parent()->installEventFilter(this);
    }

    bool eventFilter(QObject *receiver, QEvent *event) override
    {
        if (event->type() == QEvent::LanguageChange && receiver == parent())
            announce();
        return false;
    }

    void announce() const
    {
        const std::shared_ptr<Bridge> bridge = m_bridge.lock();
        if (!bridge)
            return;
        const auto tell = [&bridge = *bridge] {
            try {
                if (bridge.isRunning())
                    Call(bridge, Op::LanguageChanged).result<void>();
            } catch (...) {
                bridge.report(currentError());
            }
        };
        // At once if it can be, so that whoever gets the event next reads no stale text.
        if (bridge->isOwnThread())
            tell();
        else
            bridge->queue(tell);
    }

    std::weak_ptr<Bridge> m_bridge;
};

} // namespace qtnode::detail
