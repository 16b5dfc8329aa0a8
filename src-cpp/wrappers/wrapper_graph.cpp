#include "../bridge/bridge.h"
#include "../models/mirrored_model.h"
#include "binding.h"

#include <QtCore/QScopeGuard>
#include <QtCore/QTimer>

namespace qtnode::detail {
namespace {

using Owner = Binding::Owner;

/// Weakening takes time for each handle, so a wrapper that is in use waits.
constexpr std::chrono::seconds weakeningDelay{1};

bool isRoot(const Binding *binding)
{
    return binding->owner == Owner::Qt || !binding->lease.isNull() || binding->isLeftToQml;
}

std::unique_ptr<QObject> wrap(const Handle &instance)
{
    if (instance->classKey < 0)
        return MirroredModel::create(instance);
    std::unique_ptr<Wrapper> wrapper(
        instance->bridge->types.classInfo(instance->classKey).create());
    Binding::bind(wrapper.get(), instance, instance->classKey, Owner::Bridge);
    return wrapper;
}

} // namespace

void WrapperGraph::add(Binding *binding)
{
    if (Binding *earlier = m_bindings.value(binding->id)) {
        if (earlier->owner == Owner::Qt)
            throw Error(QStringLiteral("the constructor returned an object that has a wrapper"));
        // The constructor has handed `this` out before returning. That wrapper gives way.
        announceLoss(binding->id);
        earlier->unbind();
        if (earlier->lease.isNull())
            earlier->wrapper.load()->deleteLater();
    }
    m_bindings.insert(binding->id, binding);
}

bool WrapperGraph::remove(Binding *binding)
{
    if (!contains(binding))
        return false;
    m_bindings.remove(binding->id);
    for (const Id id : std::exchange(binding->held, {}).keys())
        cutEdge(binding, id);
    return true;
}

const QObject *WrapperGraph::find(Id objectId) const
{
    const Binding *binding = m_bindings.value(objectId);
    return binding ? binding->wrapper.load() : nullptr;
}

bool WrapperGraph::contains(const Binding *binding) const
{
    return m_bindings.value(binding->id) == binding;
}

QSharedPointer<QObject> WrapperGraph::lease(const Handle &instance)
{
    // No slot runs, and nothing is collected, until the wrapper is held.
    m_bridge.beginCall();
    const auto end = qScopeGuard([this] { m_bridge.endCall(); });

    if (Binding *known = m_bindings.value(instance->objectId); known && !known->wrapper)
        known->shared_from_this()->end();
    Binding *binding = m_bindings.value(instance->objectId);
    if (!binding) {
        binding = Binding::of(wrap(instance).release());
        const Bindings holders = m_holders.value(instance->objectId);
        binding->needsLease = std::all_of(holders.begin(), holders.end(), [&](Binding *holder) {
            return holder == binding || holder->isOnlyListenedTo;
        });
    }
    strengthen(binding);
    return lease(binding);
}

QSharedPointer<QObject> WrapperGraph::lease(Binding *binding)
{
    if (QSharedPointer<QObject> lease = binding->lease.toStrongRef())
        return lease;

    const auto drop = [held = binding->shared_from_this()] {
        if (held->owner != Owner::Bridge || !held->wrapper)
            return;
        if (!held->link)
            return held->wrapper.load()->deleteLater();
        if (std::exchange(held->needsLease, false))
            held->bridge->wrappers.reconsider(held->id);
    };
    QSharedPointer<QObject> lease(binding->wrapper.load(),
                                  [bridge = binding->bridge, drop](QObject *) {
                                      if (bridge->isOwnThread())
                                          drop();
                                      else
                                          bridge->post(drop);
                                  });
    binding->lease = lease;
    return lease;
}

void WrapperGraph::keepForNow(std::vector<QSharedPointer<QObject>> leases)
{
    if (m_kept.isEmpty()) {
        m_bridge.post([this] {
            m_bridge.beginCall();
            std::exchange(m_kept, {}).clear();
            m_bridge.endCall();
        });
    }
    for (QSharedPointer<QObject> &lease : leases)
        m_kept.insert(std::move(lease));
}

void WrapperGraph::hold(Binding *holder, const std::vector<Handle> &handles)
{
    if (!handles.empty())
        strengthen(holder);
    for (const Handle &handle : handles) {
        const Id id = handle->objectId;
        if (!(id < 0) || !contains(holder) || ++holder->held[id] > 1)
            continue;
        m_holders[id].insert(holder);
        if (Binding *held = m_bindings.value(id))
            qml.gainHolder(held);
    }
}

void WrapperGraph::drop(Binding *holder, const std::vector<Handle> &handles)
{
    for (const Handle &handle : handles) {
        const auto count = holder->held.find(handle->objectId);
        if (count == holder->held.end() || --*count > 0)
            continue;
        holder->held.erase(count);
        cutEdge(holder, handle->objectId);
    }
}

void WrapperGraph::cutEdge(Binding *holder, Id id)
{
    Bindings &holders = m_holders[id];
    holders.remove(holder);
    if (holders.isEmpty())
        m_holders.remove(id);
    if (m_bindings.contains(id))
        m_suspects.insert(id);
}

void WrapperGraph::announceLoss(Id objectId)
{
    if (!hasHolders(objectId))
        return;
    // From the event loop, since the holders may be going too.
    if (m_lost.isEmpty()) {
        m_bridge.post([this] {
            const QSet<Id> lost = std::exchange(m_lost, {});
            QSet<Id> holders;
            for (const Id id : lost) {
                for (const Binding *holder : m_holders.value(id))
                    holders.insert(holder->id);
            }
            for (const Id id : std::as_const(holders)) {
                Binding *holder = m_bindings.value(id);
                try {
                    if (holder && m_bridge.isRunning())
                        holder->shared_from_this()->announceHolding(lost);
                } catch (...) {
                    reportCurrentError(m_bridge);
                }
            }
        });
    }
    m_lost.insert(objectId);
}

void WrapperGraph::weakenSoon(const Binding *binding)
{
    if (m_toWeaken.isEmpty()) {
        QTimer::singleShot(weakeningDelay, m_bridge.context(), [this] {
            if (!m_toWeaken.isEmpty())
                m_bridge.post([this] { weakenListened(); });
        });
    }
    m_toWeaken.insert(binding->id);
}

void WrapperGraph::weakenListened()
{
    for (const Id id : std::exchange(m_partlyWeak, {})) {
        if (Binding *binding = m_bindings.value(id))
            strengthen(binding);
    }
    if (m_toWeaken.isEmpty())
        return;
    // Some may have found a holder since.
    const QSet<Id> candidates = m_toWeaken;
    for (const Id id : candidates) {
        if (Binding *binding = m_bindings.value(id))
            binding->isOnlyListenedTo = false;
    }
    m_suspects += candidates;
    m_bridge.beginCall();
    collect();
    for (const Id id : std::exchange(m_toWeaken, {})) {
        Binding *binding = m_bindings.value(id);
        if (!binding || !binding->isOnlyListenedTo || binding->isWeak || !binding->link)
            continue;
        binding->isWeak = binding->wasWeak = true;
        m_bridge.notice(binding->link->index, int(Notice::Weaken));
        binding->forEachHandle([this, id](const Handle &handle) {
            if (handle.use_count() == 1)
                m_bridge.notice(handle->index, int(Notice::WeakenAlong));
            else
                m_partlyWeak.insert(id);
        });
    }
    m_bridge.endCall();
}

void WrapperGraph::strengthen(Binding *binding)
{
    if (!std::exchange(binding->isWeak, false) || !binding->link)
        return;
    m_bridge.notice(binding->link->index, int(Notice::Strengthen));
    weakenSoon(binding);
}

void WrapperGraph::collected(Id objectId)
{
    Binding *binding = m_bindings.value(objectId);
    if (!binding || !binding->wasWeak)
        return;
    QObject *wrapper = binding->lease.isNull() ? binding->wrapper.load() : nullptr;
    binding->unbind();
    delete wrapper;
}

void WrapperGraph::hurry()
{
    queuedArguments.releaseDelivered();
    weakenListened();
}

void WrapperGraph::close()
{
    for (const Binding *binding : std::as_const(m_bindings)) {
        if (binding->isOnlyListenedTo)
            m_suspects.insert(binding->id);
    }
    queuedArguments.releaseDelivered();
}

bool WrapperGraph::reachesRoot(QList<Binding *> work, const Bindings &unrooted,
                               Bindings &visited) const
{
    // Breadth first, since a root is usually near.
    for (qsizetype i = 0; i < work.size(); ++i) {
        if (isRoot(work[i]))
            return work[i]->needsLease = true;
        const Bindings holders = m_holders.value(work[i]->id);
        for (Binding *holder : holders) {
            if (!unrooted.contains(holder) && !visited.contains(holder)) {
                visited.insert(holder);
                work.append(holder);
            }
        }
    }
    return false;
}

bool WrapperGraph::isHeldFromOutside(Binding *binding, Bindings &holders) const
{
    holders = m_holders.value(binding->id);
    holders.remove(binding);
    return reachesRoot(holders.values(), {binding}, holders) ||
           std::any_of(holders.begin(), holders.end(),
                       [](const Binding *holder) { return holder->isOnlyListenedTo.load(); });
}

WrapperGraph::Bindings WrapperGraph::findUnrooted()
{
    Bindings unrooted;
    for (QList<Id> work = std::exchange(m_suspects, {}).values(); !work.isEmpty();) {
        Binding *suspect = m_bindings.value(work.takeLast());
        if (!suspect || unrooted.contains(suspect))
            continue;
        Bindings visited{suspect};
        if (reachesRoot({suspect}, unrooted, visited))
            continue;
        unrooted += visited;
        for (const Binding *binding : std::as_const(visited))
            work += binding->held.keys();
    }
    return unrooted;
}

QList<Binding *> WrapperGraph::spare(QList<Binding *> kept, Bindings &unrooted) const
{
    kept.removeIf([&](Binding *binding) { return !unrooted.remove(binding); });
    for (qsizetype i = 0; i < kept.size(); ++i) {
        for (const Id id : kept[i]->held.keys()) {
            if (Binding *held = m_bindings.value(id); unrooted.remove(held))
                kept.append(held);
        }
    }
    return kept;
}

void WrapperGraph::collect()
{
    Bindings unrooted = findUnrooted();
    QList<Binding *> inQml;
    QList<Binding *> listenedTo;
    for (Binding *binding : std::as_const(unrooted)) {
        if (qml.leaveToQml(binding))
            inQml.append(binding);
        else if (m_bridge.isRunning() && binding->hasListeners())
            listenedTo.append(binding);
    }
    for (Binding *binding : spare(inQml, unrooted))
        binding->isOnlyListenedTo = false;
    for (Binding *binding : spare(listenedTo, unrooted)) {
        binding->isOnlyListenedTo = true;
        if (!binding->isWeak)
            weakenSoon(binding);
    }
    qml.reviewSoon();

    // All are unbound before any is deleted, since a slot of `destroyed` may ask for one anew.
    QList<QPointer<QObject>> garbage;
    for (Binding *binding : std::as_const(unrooted)) {
        garbage.append(binding->wrapper.load());
        if (!binding->disposes)
            binding->unbind();
    }
    for (const QPointer<QObject> &wrapper : std::as_const(garbage)) {
        // One that disposes has stayed bound for that, and so may have found a holder.
        Binding *binding = wrapper ? Binding::of(wrapper.data()) : nullptr;
        if (binding && binding->link && !binding->lease.isNull())
            binding->needsLease = true;
        else
            delete wrapper.data();
    }
}

void WrapperGraph::collectSoon()
{
    if (!hasSuspects() || m_bridge.isBusy())
        return;
    const Bridge::Pin pin(m_bridge);
    m_bridge.beginCall();
    m_bridge.endCall();
}

void WrapperGraph::reconsider(Id objectId)
{
    suspect(objectId);
    collectSoon();
}

} // namespace qtnode::detail
