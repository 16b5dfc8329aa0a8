#pragma once

#include "instances.h"

#include <qtnode/detail/reader.h>
#include <qtnode/detail/writer.h>

namespace qtnode::detail::bound {

/// Writes objects of bound classes, and decides how long a script may use each.
struct Outgoing
{
    void copy(const LinkedClass &type, const void *value) const;
    /// A new object, by value. Returns its instance, unless it needs none.
    Instance *made(const LinkedClass &type, void *object) const;
    /// `flags` are those of its Type.
    void pointer(const LinkedClass &type, void *object, int flags) const;
    void shared(const LinkedClass &type, const std::shared_ptr<void> &object) const;
    /// Keeps the class of a value whose plain form would not find its way back, such as a point.
    void variant(const QVariant &value) const;
    /// Returns false if the variant holds no object of a bound class, and no pointer to one.
    bool boundVariant(const QVariant &value) const;
    /// Makes the instance of a new object that is the script's.
    Instance &adopt(Typed object) const;

    Instances &all;
    Writer &writer;
    /// As in Frame.
    Instance *source = nullptr;
    bool isLending = false;
    bool isPlain = false;

private:
    void name(const Instance &instance, Holding holding) const;
    void qobject(const LinkedClass &type, QObject *object) const;
};

/// The slot and the serial of a Tag::Bound.
Word readName(Reader &reader);
/// For Kind::Meta.
QMetaType metaTypeOf(const Type &type);

} // namespace qtnode::detail::bound
