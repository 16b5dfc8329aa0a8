#pragma once

#include "qml_holds.h"
#include "queued_arguments.h"

#include <qtnode/detail/packet.h>

#include <QtCore/QHash>
#include <QtCore/QSet>
#include <QtCore/QSharedPointer>

namespace qtnode::detail {

class Binding;

/// Gives each object one wrapper, and decides when a handed-out wrapper goes.
///
/// The roots are wrappers that Qt owns, that a shared pointer holds, or that are left to QML. The
/// edges are properties and rows. Counting references would not do, because objects point back at
/// their parents. So a wrapper that loses a holder becomes a suspect. If no chain of holders leads
/// from it to a root, then
///
/// - it is left to QML, if an engine has a value for it;
/// - or else, if Qt listens to it, it stays until JavaScript collects its object;
/// - or else it goes.
class WrapperGraph
{
public:
    using Bindings = QSet<Binding *>;

    explicit WrapperGraph(Bridge &bridge) : qml(bridge), queuedArguments(bridge), m_bridge(bridge)
    {
    }

    void add(Binding *binding);
    /// Returns false if the binding was not in the graph.
    bool remove(Binding *binding);
    /// The binding that an object has now, or null.
    Binding *bindingOf(Id objectId) const { return m_bindings.value(objectId); }
    const QObject *find(Id objectId) const;
    /// The wrapper of an instance, made if it has none.
    QSharedPointer<QObject> lease(const Handle &instance);
    /// Keeps the graph from collecting a wrapper, but not JavaScript from collecting its object.
    QSharedPointer<QObject> lease(Binding *binding);
    /// Holds the leases until control returns to the event loop.
    void keepForNow(std::vector<QSharedPointer<QObject>> leases);

    /// The objects among `handles` have entered, or left, a property or a row of `holder`.
    void hold(Binding *holder, const std::vector<Handle> &handles);
    void drop(Binding *holder, const std::vector<Handle> &handles);
    bool hasHolders(Id objectId) const { return m_holders.contains(objectId); }
    /// Whether a chain of holders leads from a root other than `binding` to it. If none does,
    /// `holders` gets all that hold it, directly or not.
    bool isHeldFromOutside(Binding *binding, Bindings &holders) const;
    /// The object's wrapper is going. What holds the object will notify, and so give out a new one.
    void announceLoss(Id objectId);

    /// Makes a wrapper whose handles are weak keep its object alive again, for now.
    void strengthen(Binding *binding);
    /// JavaScript has collected an object.
    void collected(Id objectId);
    /// Lets go of all that only waits for a timer.
    void hurry();
    /// The runtime has stopped.
    void close();

    void suspect(Id objectId) { m_suspects.insert(objectId); }
    bool hasSuspects() const { return !m_suspects.isEmpty(); }
    void collect();
    /// Collects now, unless a call is under way and will do so at its end.
    void collectSoon();
    /// Suspects, and collects soon.
    void reconsider(Id objectId);

    QmlHolds qml;
    QueuedArguments queuedArguments;

private:
    bool contains(const Binding *binding) const;
    void cutEdge(Binding *holder, Id id);
    bool reachesRoot(QList<Binding *> work, const Bindings &unrooted, Bindings &visited) const;
    Bindings findUnrooted();
    /// Moves `kept`, and what it holds, from `unrooted` to the result.
    QList<Binding *> spare(QList<Binding *> kept, Bindings &unrooted) const;
    void weakenSoon(const Binding *binding);
    void weakenListened();

    Bridge &m_bridge;
    QHash<Id, Binding *> m_bindings;
    QHash<Id, Bindings> m_holders;
    QSet<Id> m_suspects;
    QSet<Id> m_lost;
    QSet<Id> m_toWeaken;
    /// Those that shared a handle with C++, and so are tried again along with the next ones.
    QSet<Id> m_partlyWeak;
    QSet<QSharedPointer<QObject>> m_kept;
};

} // namespace qtnode::detail
