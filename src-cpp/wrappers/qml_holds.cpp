#include "qml_holds.h"

#include "../bridge/bridge.h"
#include "binding.h"
#include "frontend.h"

namespace qtnode::detail {

void QmlHolds::addClaim(Binding *binding)
{
    ++binding->qmlClaims;
    if (binding->isOnlyListenedTo)
        binding->needsLease = true;
    reviewSoon();
}

void QmlHolds::endClaim(Binding *binding)
{
    m_endedClaims.push_back(binding->shared_from_this());
    schedule();
}

bool QmlHolds::leaveToQml(Binding *binding)
{
    const Frontend *frontend = Frontend::instance();
    QObject *wrapper = binding->wrapper;
    if (!frontend || !wrapper)
        return false;
    if (binding->qmlClaims == 0) {
        if (!frontend->hasScriptValue(wrapper))
            return false;
        // C++, a signal or a script has given it to QML. The review makes the claims.
        m_unclaimed.append(wrapper);
        ++binding->qmlClaims;
        endClaim(binding);
    }
    if (!wrapper->parent()) {
        binding->keeper = std::make_unique<QObject>();
        // Engines keep their values for the children of what C++ owns. None ever sees this parent.
        frontend->setCollectable(binding->keeper.get(), true);
        wrapper->setParent(binding->keeper.get());
    }
    frontend->setCollectable(wrapper, true);
    m_bridge.wrappers.strengthen(binding);
    return binding->isLeftToQml = true;
}

void QmlHolds::takeBack(Binding *binding)
{
    // What `create` has made can always be destroyed.
    if (std::exchange(binding->isLeftToQml, false) && binding->wrapper && !binding->disposes)
        Frontend::instance()->setCollectable(binding->wrapper, false);
    m_bridge.wrappers.suspect(binding->id);
}

void QmlHolds::gainHolder(Binding *binding)
{
    if (binding->isLeftToQml)
        return takeBack(binding);
    if (binding->owner != Binding::Owner::Qt || !Frontend::instance() || !binding->wrapper)
        return;
    if (!binding->pin.isValid())
        binding->pin = Frontend::instance()->pin(binding->wrapper);
    if (binding->pin.isValid())
        m_pinnable.insert(binding->id);
    reviewSoon();
}

void QmlHolds::reviewSoon()
{
    if (!m_pinnable.isEmpty())
        schedule();
}

void QmlHolds::schedule()
{
    if (!std::exchange(m_isScheduled, true))
        m_bridge.post([this] { review(); });
}

void QmlHolds::review()
{
    m_isScheduled = false;
    m_bridge.beginCall();
    const std::vector<std::shared_ptr<Binding>> ended = std::exchange(m_endedClaims, {});
    for (QObject *wrapper : std::exchange(m_unclaimed, {})) {
        if (wrapper)
            Frontend::instance()->offerToEachEngine(wrapper);
    }
    QList<QPointer<QObject>> wrappers;
    for (const std::shared_ptr<Binding> &binding : ended) {
        if (binding->link && binding->wrapper)
            wrappers.append(binding->wrapper.load());
    }
    if (!wrappers.isEmpty())
        Frontend::instance()->renewClaims(wrappers);
    for (const std::shared_ptr<Binding> &binding : ended) {
        if (--binding->qmlClaims == 0 && binding->link)
            takeBack(binding.get());
    }
    reviewPins();
    m_bridge.endCall();
}

void QmlHolds::reviewPins()
{
    WrapperGraph &graph = m_bridge.wrappers;
    for (const Id id : std::exchange(m_pinnable, {})) {
        Binding *binding = graph.bindingOf(id);
        if (!binding || !binding->wrapper)
            continue;
        if (graph.hasHolders(id))
            m_pinnable.insert(id);
        WrapperGraph::Bindings holders;
        bool isHeld = graph.isHeldFromOutside(binding, holders);
        // Its own parts point back at it. They hold it only for as long as QML holds them.
        if (!isHeld) {
            for (Binding *holder : std::as_const(holders))
                isHeld |= leaveToQml(holder);
        }
        if (!isHeld)
            binding->pin.clear();
        else if (!binding->pin.isValid())
            binding->pin = Frontend::instance()->pin(binding->wrapper);
    }
}

} // namespace qtnode::detail
