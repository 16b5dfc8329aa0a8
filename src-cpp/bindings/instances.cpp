#include "instances.h"

#include "../bridge/bridge.h"
#include "../host/host_objects.h"
#include "bindings.h"

#include <qtnode/detail/call.h>

#include <QtCore/QThread>

namespace qtnode::detail::bound {
namespace {

thread_local Instances::Callback *innermostCallback = nullptr;

/// For a bare pointer that nothing can watch.
class BriefGuard final : public Guard
{
public:
    explicit BriefGuard(std::shared_ptr<quint64> turn) : m_turn(std::move(turn)), m_began(*m_turn)
    {
    }

    bool isAlive() const override { return *m_turn == m_began; }
    const char *whyGone() const override
    {
        return "belongs to Qt, and was only lent until the event loop ran. Ask for it again";
    }

private:
    std::shared_ptr<quint64> m_turn;
    quint64 m_began;
};

class Disposing final : public QObject
{
public:
    explicit Disposing(std::shared_ptr<Instance> instance) : m_instance(std::move(instance)) {}

private:
    std::shared_ptr<Instance> m_instance;
};

const void *keyOf(const Instance &instance)
{
    const LinkedClass &type = *instance.type;
    return type.knows(Identify) ? type.run<Identity>(Identify, instance.address).address
                                : instance.address;
}

} // namespace

Instances::Instances(Bridge &bridge) : bridge(bridge) {}

Instances::~Instances()
{
    m_calls = 0;
    clear();
    m_leftovers.clear();
}

void Instances::throwExpired(Word name, const Class *expected)
{
    // The adapter sets the slot to 0 when it disposes of an object.
    throw goneError(expected ? expected->name : "object",
                    name.a == 0
                        ? "has been deleted"
                        : "has been deleted, or was only lent for a call that has returned");
}

Instance &Instances::add(Typed typed)
{
    if (m_free.empty()) {
        m_free.push_back(int(m_slots.size()));
        m_slots.emplace_back();
    }
    Instance &added = *(m_slots[m_free.back()] = std::make_shared<Instance>(*this, typed));
    added.slot = m_free.back();
    // Within what V8 holds without allocating.
    added.serial = qint32(++m_lastSerial & 0x3fffffff);
    m_free.pop_back();
    return added;
}

Instance *Instances::of(QObject *object, const LinkedClass *least)
{
    Instance *known = m_addresses.value(object);
    if (known && (known->object != object || find(known->slot, known->serial) != known))
        known = nullptr;
    const bool fits = known && (!least || known->type->inherits(least));
    if (fits && (known->shell || known->meta == object->metaObject()))
        return known;
    const LinkedClass *type = registry->nearest(*object->metaObject());
    // A class with no Q_OBJECT is known only from the declaration that names it.
    if (least && (!type || !type->inherits(least)))
        type = least;
    if (!type)
        return nullptr;
    const Typed typed{type, type->run<void *>(FromQObject, object)};
    Instance &instance = known ? *known : add(typed);
    instance.object = object;
    instance.retype(typed);
    instance.hostId = bridge.hostObjects->bind(object, {instance.slot, instance.serial});
    instance.key = object;
    return m_addresses[object] = &instance;
}

Instance *Instances::at(const void *key, const LinkedClass &type)
{
    Instance *known = m_addresses.value(key);
    if (!known || find(known->slot, known->serial) != known)
        return nullptr;
    return !known->whyUnusable() && known->type->inherits(&type) ? known : nullptr;
}

void Instances::remember(Instance &instance)
{
    if (!instance.key)
        m_addresses.insert(instance.key = keyOf(instance), &instance);
}

void Instances::forgetAddress(Instance &instance)
{
    if (!instance.key)
        return;
    const auto found = m_addresses.constFind(std::exchange(instance.key, nullptr));
    if (found != m_addresses.cend() && *found == &instance)
        m_addresses.erase(found);
}

void Instances::weigh(Instance &instance)
{
    constexpr qint64 step = 1 << 18;
    qint64 weight = instance.address ? qint64(2 * sizeof instance) : 0;
    if (instance.address) {
        instance.type->findChore(Weight, instance.address,
                                 [&](const LinkedClass &owner, void *part) {
                                     return weight += owner.run<qint64>(Weight, part), true;
                                 });
    }
    m_untoldWeight += weight - std::exchange(instance.weight, weight);
    if (m_untoldWeight > step && bridge.isRunning())
        bridge.channel.addExternalMemory(std::exchange(m_untoldWeight, 0));
}

Typed Instances::mostDerived(Typed known, const Identity &identity)
{
    char *const whole = static_cast<char *>(const_cast<void *>(identity.address));
    auto &[type, offset] = m_derived[{identity.type, known.type}];
    if (!type) {
        const Typed found = Registry::mostDerived(known);
        type = found.type;
        offset = static_cast<char *>(found.object) - whole;
    }
    return {type, whole + offset};
}

bool Instances::isOwned(const Instance &instance) const
{
    return instance.meta ? bridge.hostObjects->isOwned(instance.hostId)
                         : instance.isOwned || instance.share;
}

void Instances::take(Instance &instance, Instance *taker, bool isHidden)
{
    if (instance.meta)
        return bridge.hostObjects->setOwned(instance.hostId, false);
    if (instance.whyUnusable())
        return;
    const bool isWatched = instance.shell || instance.guard;
    // Its class can tell at any time whether it has an owner, also if Qt has refused it.
    if (!isHidden && instance.type->inheritsChore(HasOwner) && (isWatched || !instance.hasOwner()))
        return;
    instance.isOwned = false;
    if (!isWatched && !instance.watch())
        borrow(instance, taker, instance.type->module->isQt);
}

void Instances::give(Instance &instance)
{
    if (instance.meta || isOwned(instance) || instance.isLent)
        return;
    instance.isOwned = true;
    instance.needs.clear();
    instance.borrowings = 0;
    if (instance.guard && !instance.guard->followsObject())
        instance.guard.reset();
}

std::shared_ptr<void> Instances::share(Instance &instance)
{
    if (std::exchange(instance.isOwned, false))
        instance.share = {instance.address,
                          [type = instance.type](void *object) { type->destroy(object); }};
    remember(instance);
    return {instance.address, [owner = instance.share, name = Word{instance.slot, instance.serial},
                               weak = bridge.weak_from_this()](void *) mutable {
                owner.reset();
                if (const std::shared_ptr<Bridge> alive = weak.lock(); alive && alive->isRunning())
                    alive->bindings->instances.askForReview(name);
            }};
}

void Instances::borrow(Instance &instance, Instance *source, bool isBrief)
{
    // A walk from sibling to sibling would make a chain too long to check or to delete.
    constexpr int maxBorrowings = 16;
    if (source && source->borrowings == maxBorrowings)
        instance.needs = source->needs;
    else if (source)
        instance.need({nullptr, source->shared_from_this(), source->changes});
    instance.borrowings = source ? std::min(source->borrowings + 1, maxBorrowings) : 0;
    if (!isBrief)
        return;
    instance.guard = std::make_unique<BriefGuard>(m_turn);
    if (!std::exchange(m_isTurnRequested, true)) {
        bridge.post([this] {
            m_isTurnRequested = false;
            ++*m_turn;
        });
    }
}

void Instances::release(Instance &instance)
{
    m_untoldWeight -= std::exchange(instance.weight, 0);
    if (m_untoldWeight < -(1 << 18) && bridge.isRunning())
        bridge.channel.addExternalMemory(std::exchange(m_untoldWeight, 0));
    m_free.push_back(instance.slot);
    // Apart, since deleting the object may run a script that adds instances.
    const std::shared_ptr<Instance> last = std::move(m_slots[instance.slot]);
    if (instance.uses > 0)
        instance.released = last;
}

void Instances::dispose(Instance &instance)
{
    // Qt cannot be in the middle of using what the running script has made.
    const bool isNew = instance.madeIn == bridge.scriptRun();
    if (instance.meta) {
        QObject *const object = instance.object;
        bridge.hostObjects->dispose(instance.hostId);
        const bool isIdle = isNew && object && object->thread() == thread;
        instance.expire("has been deleted");
        if (isIdle)
            delete object;
        return;
    }
    if (!isOwned(instance) && !instance.whyUnusable()) {
        throw Error(QStringLiteral("TypeError"), QStringLiteral("dispose: this %1 belongs to Qt")
                                                     .arg(QString::fromUtf8(instance.type->name)));
    }
    // As in C++, an item leaves its owner when it is deleted.
    instance.isDisposed = true;
    instance.setOverrides(nullptr);
    if (!isNew && (m_calls > 0 || instance.type->knows(Identify))) {
        m_disposing.removeAll(nullptr);
        m_disposing.append(new Disposing(instance.shared_from_this()));
        m_disposing.last()->deleteLater();
    }
    release(instance);
}

void Instances::deleted(Instance &instance)
{
    const Word name{instance.slot, instance.serial};
    const bool isQObject = instance.meta;
    // The addresses are for the runtime's thread alone, which will give up the slot.
    const void *const key = bridge.isOwnThread() ? nullptr : std::exchange(instance.key, nullptr);
    instance.expire("has been deleted");
    instance.key = key;
    if (!isQObject)
        askForReview(name);
}

void Instances::askForReview(Word name)
{
    const std::lock_guard lock(m_reviewMutex);
    m_toReview.push_back(name);
    if (m_toReview.size() == 1)
        bridge.post([this] { sendReviews(); });
}

void Instances::sendReviews()
{
    std::unique_lock lock(m_reviewMutex);
    const std::vector<Word> names = std::exchange(m_toReview, {});
    lock.unlock();
    const Bridge::Pin pin(bridge);
    try {
        Call call(bridge, Op::ReviewBound, int(names.size()));
        std::copy(names.begin(), names.end(), call.reserve(qsizetype(names.size())));
        call.result<void>();
    } catch (...) {
        if (bridge.isRunning())
            bridge.report(currentError());
    }
}

void Instances::clear()
{
    for (const std::shared_ptr<Instance> &instance : m_slots) {
        if (instance)
            instance->setOverrides(nullptr);
    }
    for (const QPointer<QObject> &holder : std::exchange(m_disposing, {}))
        delete holder.data();
    // The newest first, as in a C++ scope.
    std::vector<std::shared_ptr<Instance>> all = std::exchange(m_slots, {nullptr});
    m_free.clear();
    if (m_calls > 0)
        m_leftovers.swap(all);
    while (!all.empty())
        all.pop_back();
}

Instances::Callback::Callback(Instances &all, const Instance *object, bool isReading)
    : m_all(all), m_outer(std::exchange(innermostCallback, this)),
      m_class(object ? object->type : nullptr), m_isReading(isReading)
{
}

Instances::Callback::~Callback()
{
    innermostCallback = m_outer;
    for (auto name = m_ending.rbegin(); name != m_ending.rend(); ++name) {
        Instance *instance = m_all.find(name->a, name->b);
        if (instance && instance->isLent) {
            instance->expire("was only lent for a call that has returned");
            m_all.release(*instance);
        } else if (instance && !instance->whyUnusable()) {
            instance->type->findChore(EndOfCall, instance->address,
                                      [](const LinkedClass &owner, void *part) {
                                          return owner.call(EndOfCall, part, nullptr), true;
                                      });
        }
    }
}

bool Instances::endWithCallback(const Instance &instance)
{
    if (!innermostCallback || &innermostCallback->m_all != this)
        return false;
    innermostCallback->m_ending.append({instance.slot, instance.serial});
    return true;
}

bool Instances::isReading()
{
    return innermostCallback && innermostCallback->m_isReading;
}

bool isCallingBack(const char *className)
{
    for (const auto *callback = innermostCallback; callback; callback = callback->m_outer) {
        const Registry *registry = callback->m_all.registry;
        if (callback->m_class && callback->m_class->inherits(registry->find(className)))
            return true;
    }
    return false;
}

} // namespace qtnode::detail::bound
