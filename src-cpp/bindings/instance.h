#pragma once

#include "registry.h"

#include <qtnode/detail/bindings/callbacks.h>
#include <qtnode/detail/bindings/guard.h>
#include <qtnode/detail/packet.h>
#include <qtnode/error.h>

#include <QtCore/QPointer>
#include <QtCore/QSharedPointer>

namespace qtnode::detail::bound {

class Instances;

/// What the runtime knows of one object of a bound class that a script has.
class Instance : public std::enable_shared_from_this<Instance>
{
public:
    /// Another object that this one points at.
    struct Need
    {
        /// A later need with the same key replaces it.
        const void *key;
        std::shared_ptr<Instance> instance;
        /// The other's `changes` when this one was made, if a change ends this one.
        std::optional<quint32> changes;
    };

    Instance(Instances &all, Typed typed) : all(all), type(typed.type), address(typed.object) {}
    /// Deletes the object, if the script owns it and nothing in Qt does.
    ~Instance();
    Q_DISABLE_COPY_MOVE(Instance)

    /// Null if the object may be used. Otherwise it ends the sentence "this QPainter ...".
    const char *whyUnusable(bool asksGuard = true) const
    {
        if (Q_LIKELY(address && !meta && !guard && needs.empty()))
            return nullptr;
        return whyUnusableInDepth(asksGuard);
    }

    /// The part of the object that is a `base`. Throws if it is gone, or of another thread or
    /// class.
    void *use(const Class *base, bool asksGuard = true)
    {
        if (Q_UNLIKELY(whyUnusable(asksGuard) || (meta && !isOfThisThread())))
            throwUnusable(asksGuard);
        return Q_LIKELY(base == type) ? address : base == m_lastBase ? m_lastPart : cast(base);
    }

    /// Whether something in Qt would delete the object.
    bool hasOwner() const;
    /// Whether it is at work, as a window is that is shown.
    bool isBusy() const;
    /// Gives it the guard that its class has for it. Returns whether there is one.
    bool watch();
    void need(Need other);
    /// Keeps another from being deleted. It replaces the one with the same `key`, unless that is
    /// null.
    void hold(const void *key, const std::shared_ptr<Instance> &other);
    /// The object must not be touched any more, and is not the script's to delete.
    void expire(const char *why);
    void attach(Shell *made);
    void setOverrides(const char *overrides) const;
    /// For a QObject that is seen while its constructors or destructors run.
    void retype(Typed typed);

    Instances &all;
    const LinkedClass *type;
    void *address;
    /// For a QObject: the object, the class that it had when `type` was chosen, and its proxy's id.
    QPointer<QObject> object;
    const QMetaObject *meta = nullptr;
    Id hostId = 0;

    Shell *shell = nullptr;
    /// Owns the object together with C++, once it has crossed as a shared pointer.
    std::shared_ptr<void> share;
    std::unique_ptr<Guard> guard;
    std::vector<Need> needs;
    QHash<const void *, std::shared_ptr<Instance>> held;
    /// The wrappers that the object has been given, by the parameter.
    std::vector<std::pair<const void *, QSharedPointer<QObject>>> wrappers;
    /// Counts the calls that may have ended what earlier ones returned.
    quint32 changes = 0;
    /// Through how many objects it has been borrowed.
    int borrowings = 0;

    int uses = 0;
    /// Itself, if its slot has been given up while it is in use.
    std::shared_ptr<Instance> released;
    int slot = 0;
    qint32 serial = 0;
    /// Its key among the addresses, if it has one.
    const void *key = nullptr;
    /// The run of JavaScript in which a script has made it.
    quint64 madeIn = 0;
    /// What V8 has been told that it costs.
    qint64 weight = 0;
    /// For a QObject, HostObjects has this.
    bool isOwned = false;
    bool isLent = false;
    bool isDisposed = false;

private:
    const char *whyUnusableInDepth(bool asksGuard) const;
    bool isOfThisThread() const;
    [[noreturn]] void throwUnusable(bool asksGuard) const;
    void *cast(const Class *base);
    bool holds(Chore condition) const;

    const char *m_whyGone = "has been deleted";
    const Class *m_lastBase = nullptr;
    void *m_lastPart = nullptr;
};

/// What any use of an object that is gone throws.
Error goneError(const char *className, const char *why);
Error wrongClassError(const char *expected, const char *found);

} // namespace qtnode::detail::bound
