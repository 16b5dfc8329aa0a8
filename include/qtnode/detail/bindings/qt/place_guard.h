#pragma once

#include <qtnode/detail/bindings/guard.h>

#include <QtCore/QPointer>

#include <utility>

namespace qtnode::detail::bound::rules {

/// For an object that C++ has made, which tells nobody of its end. It is alive for as long as its
/// owner still has it. `isThere` must only compare its address.
template <typename Owner, typename IsThere>
Guard *whileIn(Owner *owner, IsThere isThere)
{
    class PlaceGuard final : public Guard
    {
    public:
        PlaceGuard(Owner *owner, IsThere isThere) : m_owner(owner), m_isThere(std::move(isThere)) {}

        bool isAlive() const override
        {
            // Once gone, always gone, since a new object may get the address.
            if (m_owner && !m_isThere(*m_owner))
                m_owner.clear();
            return !m_owner.isNull();
        }

    private:
        mutable QPointer<Owner> m_owner;
        IsThere m_isThere;
    };
    return owner ? new PlaceGuard(owner, std::move(isThere)) : nullptr;
}

} // namespace qtnode::detail::bound::rules
