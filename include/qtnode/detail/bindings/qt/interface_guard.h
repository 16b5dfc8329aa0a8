#pragma once

#include <qtnode/detail/bindings/guard.h>

#include <QtGui/QAccessible>

namespace qtnode::detail::bound::rules {

#if QT_CONFIG(accessibility)
/// Qt deletes an interface with its object, and takes it out of its cache.
inline Guard *watchInterface(QAccessibleInterface *watched)
{
    class CacheGuard final : public Guard
    {
    public:
        explicit CacheGuard(QAccessibleInterface *cached)
            : m_cached(cached), m_id(QAccessible::uniqueId(cached))
        {
        }

        bool isAlive() const override { return QAccessible::accessibleInterface(m_id) == m_cached; }

    private:
        const QAccessibleInterface *m_cached;
        QAccessible::Id m_id;
    };
    return new CacheGuard(watched);
}
#endif

} // namespace qtnode::detail::bound::rules
