#pragma once

#include <qtnode/detail/bindings/tables.h>

#include <QtCore/QHash>

#include <mutex>
#include <vector>

namespace qtnode::detail::bound {

/// A generated class, with its place among the others.
struct LinkedClass : Class
{
    bool knows(Chore chore) const { return (chores >> -chore) & 1; }
    /// Whether it knows it, or one of its bases does.
    bool inheritsChore(Chore chore) const { return (inheritedChores >> -chore) & 1; }

    template <typename R>
    R run(int chore, const void *self) const
    {
        R result{};
        void *arguments[] = {&result};
        call(chore, const_cast<void *>(self), arguments);
        return result;
    }

    /// The part of the object that is a `base`, or null if this class is none.
    void *cast(void *object, const Class *base) const;
    void destroy(void *object) const noexcept;
    bool inherits(const Class *base) const;

    /// Calls `visit` with each class that knows the chore, and its part of the object, from this
    /// one up, until that returns true.
    template <typename Visit>
    bool findChore(Chore chore, void *object, const Visit &visit) const
    {
        if (!inheritsChore(chore))
            return false;
        if (knows(chore) && visit(*this, object))
            return true;
        for (size_t i = 0; i < parents.size(); ++i) {
            if (parents[i]->findChore(chore, toParent(object, i), visit))
                return true;
        }
        return false;
    }

    void *toParent(void *object, size_t index) const
    {
        return run<void *>(ToBase - 2 * int(index), object);
    }

    int id = 0;
    const Module *module = nullptr;
    std::vector<const LinkedClass *> parents;
    std::vector<const LinkedClass *> children;
    quint16 inheritedChores = 0;
};

inline const LinkedClass &classOf(const Type &type)
{
    return *static_cast<const LinkedClass *>(type.boundClass);
}

/// An object as the most derived bound class that it has.
struct Typed
{
    const LinkedClass *type = nullptr;
    void *object = nullptr;
};

/// The modules of bindings that a program had registered when a runtime started.
class Registry
{
public:
    /// Null if there are none.
    static const Registry *current();

    const LinkedClass *find(const QByteArray &name) const { return m_byName.value(name); }
    /// Throws for a number that is no class's.
    const LinkedClass &at(int id) const
    {
        if (Q_UNLIKELY(size_t(id) >= m_classes.size()))
            throwUnknown();
        return *m_classes[id];
    }

    const std::vector<const Module *> &modules() const { return m_modules; }
    int indexOf(const Module &module) const;

    /// The nearest bound class, and in `found` its meta-object. Null if there is none.
    const LinkedClass *nearest(const QMetaObject &type, const QMetaObject **found = nullptr) const;
    /// For an object that is no QObject.
    static Typed mostDerived(Typed known);
    static QMetaType metaTypeOf(const LinkedClass &type);

private:
    [[noreturn]] static void throwUnknown();
    void link(const Module &module);

    std::vector<const Module *> m_modules;
    std::vector<std::unique_ptr<LinkedClass>> m_classes;
    QHash<QByteArray, LinkedClass *> m_byName;
};

} // namespace qtnode::detail::bound
