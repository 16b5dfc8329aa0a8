#pragma once

#include <qtnode/detail/packet.h>

#include <QtCore/QHash>
#include <QtCore/QSet>
#include <QtCore/QSharedPointer>

namespace qtnode::detail {

class Binding;

/// Gives each object one wrapper, and decides when a handed-out wrapper goes.
///
/// The roots are wrappers that Qt owns or that a shared pointer holds. The edges are properties
/// and rows.
/// Counting references would not do, because objects point back at their parents. So a wrapper
/// that loses a holder becomes a suspect, and goes if no chain of holders leads to a root.
class WrapperGraph
{
public:
    explicit WrapperGraph(Bridge &bridge) : m_bridge(bridge) {}

    void add(Binding *binding);
    /// Returns false if the binding was not in the graph.
    bool remove(Binding *binding);
    /// The wrapper that an object has now, or null.
    const QObject *find(Id objectId) const;
    /// The wrapper of an instance, made if it has none.
    QSharedPointer<QObject> lease(const Handle &instance);
    /// Keeps the graph from collecting a wrapper, but does not take it back from QML.
    QSharedPointer<QObject> lease(Binding *binding);
    /// Holds the leases until control returns to the event loop.
    void keepForNow(std::vector<QSharedPointer<QObject>> leases);
    /// The objects among `handles` have entered, or left, a property or a row of `holder`.
    void hold(Binding *holder, const std::vector<Handle> &handles);
    void drop(Binding *holder, const std::vector<Handle> &handles);

    bool hasSuspects() const { return !m_suspects.isEmpty(); }
    void collect();
    /// Collects now, unless a call is under way and will do so at its end.
    void collectSoon();

private:
    using Bindings = QSet<Binding *>;

    bool contains(const Binding *binding) const;
    void cutEdge(Binding *holder, Id id);
    void reclaim(Binding *binding);
    bool reachesRoot(Binding *binding, const Bindings &unrooted, Bindings &visited) const;
    Bindings findUnrooted();
    void handToQml(Bindings &unrooted);
    void scheduleQmlPass();

    Bridge &m_bridge;
    QHash<Id, Binding *> m_bindings;
    QHash<Id, Bindings> m_holders;
    QSet<Id> m_suspects;

    /// What waits for the event loop, where QML's engine is sure not to be collecting or dying.
    QSet<Id> m_qmlSuspects;
    QSet<QSharedPointer<QObject>> m_kept;
    bool m_qmlPassScheduled = false;
    bool m_inQmlPass = false;
};

} // namespace qtnode::detail
