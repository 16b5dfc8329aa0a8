#pragma once

#include <QtCore/QtGlobal>

namespace qtnode::detail::bound {

/// Tells whether an object that is no QObject may still be used. A class's `watch` rule makes one.
class Guard
{
public:
    Guard() = default;
    virtual ~Guard() = default;
    Q_DISABLE_COPY_MOVE(Guard)

    /// Must not touch the object, which may have been deleted.
    virtual bool isAlive() const = 0;
    /// Ends the sentence "this QModelIndex ...".
    virtual const char *whyGone() const { return "has been deleted, or has left its place"; }
    /// Whether it still works once the object has been taken from its owner.
    virtual bool followsObject() const { return false; }
    /// A new guard for a view that comes from the object, or null if that needs none.
    virtual Guard *forView() const { return nullptr; }
};

/// Whether a script's override or function is running for an object of this class, or of a derived
/// one. Qt is then in the middle of using it.
bool isCallingBack(const char *className);

/// What the C++ in a rule may name.
namespace rules {
using bound::isCallingBack;
}

} // namespace qtnode::detail::bound
