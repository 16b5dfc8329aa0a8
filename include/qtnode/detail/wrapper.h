#pragma once

#include <qtnode/detail/export.h>

#include <QtCore/QObject>

#include <memory>
#include <new>

namespace qtnode::detail {

class Binding;
struct Slot;
class Wrapper;

/// Selects the constructor that leaves a wrapper without an object, for now.
struct Unbound
{
    /// There is no default constructor, so that a user's argument `{}` never selects it.
    constexpr explicit Unbound(int) {}
};

inline constexpr Unbound unbound{0};

/// The friend of every generated class, through which the core reaches that constructor.
struct Factory
{
    template <typename T>
    static Wrapper *create()
    {
        return new T(unbound, nullptr);
    }
};

/// The base of every generated class.
///
/// It adds no names of its own, because a TypeScript member could hide them.
class QTNODE_DETAIL_EXPORT Wrapper : public QObject
{
    Q_OBJECT

public:
    Wrapper(Unbound, QObject *parent);
    ~Wrapper() override;

    /// QML builds its objects with this form, and no exception may unwind through its engine. So a
    /// wrapper made this way reports a failed constructor, and throws that error on every use.
    static void *operator new(std::size_t size, void *place);
    static void *operator new(std::size_t, Wrapper *place) { return place; }
    static void *operator new(std::size_t size) { return ::operator new(size); }
    static void *operator new(std::size_t size, const std::nothrow_t &tag) noexcept
    {
        return ::operator new(size, tag);
    }
    static void operator delete(void *memory) { ::operator delete(memory); }
    static void operator delete(void *, void *) {}
    static void operator delete(void *, Wrapper *) {}

    bool event(QEvent *event) override;

protected:
    void connectNotify(const QMetaMethod &signal) override;
    void disconnectNotify(const QMetaMethod &signal) override;

private:
    friend class Binding;
    friend const Slot *mirrorOf(const Wrapper &wrapper) { return wrapper.m_mirror; }

    std::shared_ptr<Binding> m_binding;
    /// The binding's, while it has an object.
    const Slot *m_mirror = nullptr;
};

} // namespace qtnode::detail
