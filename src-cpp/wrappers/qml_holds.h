#pragma once

#include <qtnode/detail/packet.h>

#include <QtCore/QPointer>
#include <QtCore/QSet>

namespace qtnode::detail {

class Binding;

/// The part of the wrapper graph that concerns QML's collectors.
///
/// No collector ever deletes a handed-out wrapper. An engine that has a JavaScript value for one
/// has a *claim* on it, which ends when the engine collects that value. The other way round, a
/// wrapper that QML owns is *pinned* against the collector while a field or a row holds it.
class QmlHolds
{
public:
    explicit QmlHolds(Bridge &bridge) : m_bridge(bridge) {}

    void addClaim(Binding *binding);
    /// Runs nothing, since an engine may be collecting or dying.
    void endClaim(Binding *binding);
    /// Makes a wrapper that nothing else holds a root, if QML may hold it. Returns whether it may.
    bool leaveToQml(Binding *binding);
    /// The wrapper's object has entered a property or a row.
    void gainHolder(Binding *binding);
    /// The graph has changed.
    void reviewSoon();

private:
    void takeBack(Binding *binding);
    void schedule();
    void review();
    void reviewPins();

    Bridge &m_bridge;
    /// One entry for each claim that has ended. They still count until the review.
    std::vector<std::shared_ptr<Binding>> m_endedClaims;
    QList<QPointer<QObject>> m_unclaimed;
    /// The wrappers that QML owns and that have holders.
    QSet<Id> m_pinnable;
    bool m_isScheduled = false;
};

} // namespace qtnode::detail
