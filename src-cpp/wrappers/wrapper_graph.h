#pragma once

#include <qtnode/detail/packet.h>

#include <QtCore/QHash>
#include <QtCore/QSet>
#include <QtCore/QSharedPointer>

namespace qtnode::detail {

class Binding;
class Wrapper;

/// Gives each object one wrapper, and decides when a handed-out wrapper goes.
///
/// The roots are wrappers that Qt owns or that a shared pointer holds. The edges are properties.
/// Counting references would not do, because objects point back at their parents. So a wrapper
/// that loses a holder becomes a suspect, and goes if no chain of holders leads to a root.
class WrapperGraph
{
public:
    explicit WrapperGraph(Bridge &bridge) : m_bridge(bridge) {}

    void add(Binding *binding);
    /// Returns false if the binding was not in the graph.
    bool remove(Binding *binding);
    /// The wrapper of an instance, made if it has none.
    QSharedPointer<Wrapper> lease(const Handle &instance);
    /// Holds the leases until control returns to the event loop.
    void keepForNow(std::vector<QSharedPointer<Wrapper>> leases);
    /// One of `holder`'s properties holds `after` in place of `before`.
    void rehold(Binding *holder, const std::vector<Handle> &before,
                const std::vector<Handle> &after);

    bool hasSuspects() const { return !m_suspects.isEmpty(); }
    void collect();
    /// Collects now, unless a call is under way and will do so at its end.
    void collectSoon();

private:
    using Bindings = QSet<Binding *>;

    void reclaim(Binding *binding);
    bool reachesRoot(Binding *binding, const Bindings &unrooted, Bindings &visited) const;
    Bindings findUnrooted();
    void handToQml(Bindings &unrooted);
    void scheduleQmlPass();

    Bridge &m_bridge;
    QHash<Id, Binding *> m_bindings;
    /// For each object, how often it stands in the properties of each wrapper.
    QHash<Id, QHash<Binding *, int>> m_holders;
    QSet<Id> m_suspects;

    /// What waits for the event loop, where QML's engine is sure not to be collecting or dying.
    QSet<Id> m_qmlSuspects;
    QSet<QSharedPointer<Wrapper>> m_kept;
    bool m_qmlPassScheduled = false;
    bool m_inQmlPass = false;
};

} // namespace qtnode::detail
