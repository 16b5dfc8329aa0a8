#include "instance.h"

#include "instances.h"

#include <qtnode/error.h>

#include <QtCore/QThread>

namespace qtnode::detail::bound {

Error goneError(const char *className, const char *why)
{
    return {QStringLiteral("Error"),
            QStringLiteral("this %1 %2").arg(QString::fromUtf8(className), QString::fromUtf8(why)),
            {},
            QStringLiteral("ERR_QTNODE_DISPOSED")};
}

Error wrongClassError(const char *expected, const char *found)
{
    return {QStringLiteral("TypeError"),
            QStringLiteral("expected a %1, got a %2")
                .arg(QString::fromUtf8(expected), QString::fromUtf8(found))};
}

Instance::~Instance()
{
    // One whose device has gone is left, since its destructor would use that. A value's does not.
    const bool isWhole = (type->flags & Class::IsValue) ? address != nullptr : !whyUnusable();
    const bool deletes = isOwned && !meta && isWhole && (isDisposed || !hasOwner());
    // The object lives on, and so must what it points at.
    if (!deletes && !whyUnusable()) {
        for (const std::shared_ptr<Instance> &other : std::as_const(held))
            other->isOwned = false;
    }
    void *const doomed = address;
    expire(m_whyGone);
    if (!deletes)
        return;
    type->destroy(doomed);
}

const char *Instance::whyUnusableInDepth(bool asksGuard) const
{
    if (!address || (meta && !object))
        return m_whyGone;
    // Its first destructors have run, and what is left is of a base class.
    if (meta && object->metaObject() != meta && !object->metaObject()->inherits(meta))
        return "is being deleted";
    for (const Need &other : needs) {
        if (other.instance->whyUnusable())
            return "uses an object that is gone";
        if (other.changes && *other.changes != other.instance->changes)
            return "has expired, since what it came from has changed. Ask for it again";
    }
    return guard && asksGuard && !guard->isAlive() ? guard->whyGone() : nullptr;
}

bool Instance::isOfThisThread() const
{
    return object->thread() == all.thread;
}

void Instance::throwUnusable(bool asksGuard) const
{
    if (const char *why = whyUnusable(asksGuard))
        throw goneError(type->name, why);
    throw Error(
        QStringLiteral("Error"),
        QStringLiteral("this %1 belongs to another thread").arg(QString::fromUtf8(type->name)), {},
        QStringLiteral("ERR_QTNODE_THREAD"));
}

void *Instance::cast(const Class *base)
{
    void *part = type->cast(address, base);
    if (!part)
        throw wrongClassError(base->name, type->name);
    m_lastBase = base;
    return m_lastPart = part;
}

bool Instance::holds(Chore condition) const
{
    return type->findChore(condition, address, [&](const LinkedClass &owner, void *part) {
        return owner.run<bool>(condition, part);
    });
}

bool Instance::hasOwner() const
{
    return (object && object->parent()) || share.use_count() > 1 || holds(HasOwner);
}

bool Instance::isBusy() const
{
    return holds(IsBusy);
}

bool Instance::watch()
{
    type->findChore(Watch, address, [this](const LinkedClass &owner, void *part) {
        guard.reset(owner.run<Guard *>(Watch, part));
        return true;
    });
    return guard != nullptr;
}

void Instance::need(Need other)
{
    // Otherwise neither would ever be deleted, and the checks would not end.
    const std::function<bool(const Instance &)> leadsHere = [&](const Instance &from) {
        return &from == this ||
               std::any_of(from.needs.begin(), from.needs.end(),
                           [&](const Need &next) { return leadsHere(*next.instance); });
    };
    const auto isReplaced = [&](const Need &known) { return known.key && known.key == other.key; };
    needs.erase(std::remove_if(needs.begin(), needs.end(), isReplaced), needs.end());
    if (other.instance && !leadsHere(*other.instance))
        needs.push_back(std::move(other));
}

void Instance::hold(const void *key, const std::shared_ptr<Instance> &other)
{
    // A QObject's end is noticed, and so is that of a class with a rule about its owner.
    const bool isNeeded =
        other && other.get() != this && other->isOwned && !other->type->inheritsChore(HasOwner);
    if (isNeeded)
        held.insert(key ? key : other.get(), other);
    else if (key)
        held.remove(key);
}

void Instance::expire(const char *why)
{
    m_whyGone = why;
    address = nullptr;
    all.forgetAddress(*this);
    if (Shell *former = std::exchange(shell, nullptr)) {
        former->m_instance = nullptr;
        former->m_overrides = nullptr;
    }
}

void Instance::attach(Shell *made)
{
    shell = made;
    if (shell)
        shell->m_instance = this;
}

void Instance::setOverrides(const char *overrides) const
{
    if (shell)
        shell->m_overrides = overrides;
}

void Instance::retype(Typed typed)
{
    type = typed.type;
    address = typed.object;
    meta = object->metaObject();
    m_lastBase = nullptr;
}

Shell::~Shell()
{
    if (m_instance)
        m_instance->all.deleted(*m_instance);
}

} // namespace qtnode::detail::bound
