#include "outgoing.h"

#include "../values/qt_values.h"
#include "../values/registered_types.h"
#include "light_values.h"

#include <qtnode/detail/call.h>

namespace qtnode::detail::bound {
namespace {

/// Whether JavaScript has a type of its own for it, which comes back as the same.
bool hasOwnForm(QMetaType type)
{
    return type.id() == QMetaType::QUrl || type.id() == QMetaType::QDateTime ||
           type.id() == QMetaType::QRegularExpression || registeredType(type);
}

Identity identityOf(const LinkedClass &type, void *object)
{
    return type.knows(Identify) ? type.run<Identity>(Identify, object)
                                : Identity{object, nullptr, nullptr};
}

} // namespace

Word readName(Reader &reader)
{
    const int slot = reader.word(Tag::Bound);
    return {slot, static_cast<const Word *>(reader.block(sizeof(Word)))->a};
}

QMetaType metaTypeOf(const Type &type)
{
    return reinterpret_cast<QMetaType (*)()>(const_cast<void *>(type.detail))();
}

void Outgoing::name(const Instance &instance, Holding holding) const
{
    Word *words = writer.reserve(2);
    words[0] = {int(Tag::Bound), instance.slot};
    words[1] = {instance.serial, (instance.type->id * int(Holding::Count)) + int(holding)};
}

Instance &Outgoing::adopt(Typed object) const
{
    Instance &instance = all.add(object);
    instance.isOwned = true;
    const int flags = object.type->flags;
    if (flags & Class::IsValue)
        instance.watch();
    if ((flags & Class::IsView) && source) {
        if (source->guard && !instance.guard)
            instance.guard.reset(source->guard->forView());
        // Not the view that it came from, or a walk through a document would make one long chain.
        if ((source->type->flags & Class::IsView) && !source->needs.empty())
            instance.needs = source->needs;
        else if (flags & Class::IsFragile)
            all.borrow(instance, source, false);
        else
            instance.need({nullptr, source->shared_from_this(), {}});
    }
    all.weigh(instance);
    return instance;
}

void Outgoing::copy(const LinkedClass &type, const void *value) const
{
    if (isPlain) {
        if (const QMetaType metaType = Registry::metaTypeOf(type); metaType.isValid())
            return detail::write(writer, QVariant(metaType, value));
    }
    if (!type.knows(Copy))
        throw wrongClassError("class that can be copied", type.name);
    if (!writeIfLight(writer, type, value, Instances::isReading()))
        name(adopt({&type, type.run<void *>(Copy, value)}), Holding::Value);
}

Instance *Outgoing::made(const LinkedClass &type, void *object) const
{
    auto destroy = qScopeGuard([&] { type.destroy(object); });
    if (isPlain && Registry::metaTypeOf(type).isValid())
        return copy(type, object), nullptr;
    if (writeIfLight(writer, type, object, Instances::isReading()))
        return nullptr;
    destroy.dismiss();
    Instance &instance = adopt({&type, object});
    return name(instance, Holding::Value), &instance;
}

void Outgoing::qobject(const LinkedClass &type, QObject *object) const
{
    // Only a class with no Q_OBJECT is news to the object's proxy.
    const bool isUnannounced =
        (type.flags & Class::IsQObject) && !type.module->isQt && !object->inherits(type.name);
    if (isUnannounced)
        name(*all.of(object, &type), Holding::QObject);
    writeObject(writer, object);
}

void Outgoing::pointer(const LinkedClass &type, void *object, int flags) const
{
    if (!object)
        return writer.word(Tag::Null);
    if (flags & Type::New)
        return void(made(type, object));

    const Identity identity = identityOf(type, object);
    if (identity.object)
        return qobject(type, identity.object);
    const bool isGiven = flags & Type::Given;
    if (Instance *known = all.at(identity.address, type)) {
        if (isGiven)
            all.give(*known);
        return name(*known, known->isLent ? Holding::Lent : Holding::Identity);
    }

    Typed typed{&type, object};
    if (identity.type)
        typed = all.mostDerived(typed, identity);
    type.findChore(DynamicClass, object, [&](const LinkedClass &owner, void *part) {
        const char *className = owner.run<const char *>(DynamicClass, part);
        const LinkedClass *derived = className ? all.registry->find(className) : nullptr;
        if (derived && derived->inherits(&type))
            typed = {derived, part};
        return true;
    });
    if (isGiven) {
        Instance &given = adopt(typed);
        all.remember(given);
        return name(given, Holding::Identity);
    }
    Instance &instance = all.add(typed);
    if (flags & Type::Member) {
        instance.need({nullptr, source ? source->shared_from_this() : nullptr, {}});
        return name(instance, Holding::Value);
    }
    const bool isWatched = !(type.flags & Class::IsValue) && instance.watch();
    instance.isLent = !isWatched && isLending && all.endWithCallback(instance);
    if (instance.isLent)
        return name(instance, Holding::Lent);
    if (!isWatched)
        all.borrow(instance, source, type.module->isQt);
    all.remember(instance);
    name(instance, Holding::Identity);
}

void Outgoing::shared(const LinkedClass &type, const std::shared_ptr<void> &object) const
{
    if (!object)
        return writer.word(Tag::Null);
    const Identity identity = identityOf(type, object.get());
    Instance *instance = all.at(identity.address, type);
    if (!instance) {
        const Typed typed{&type, object.get()};
        instance = &all.add(identity.type ? all.mostDerived(typed, identity) : typed);
        all.remember(*instance);
    }
    if (!all.isOwned(*instance) && !instance->isLent) {
        instance->share = object;
        instance->needs.clear();
    }
    name(*instance, instance->isLent ? Holding::Lent : Holding::Identity);
}

bool Outgoing::boundVariant(const QVariant &value) const
{
    QByteArray className(value.typeName());
    const bool isPointer = className.endsWith('*');
    if (isPointer)
        className = className.chopped(1).replace("const ", "");
    const LinkedClass *type = all.registry->find(className);
    if (!type || (type->flags & Class::IsQObject) || (!isPointer && !type->knows(Copy)))
        return false;
    if (isPointer)
        pointer(*type, *static_cast<void *const *>(value.constData()), 0);
    else
        Outgoing{all, writer, source}.copy(*type, value.constData());
    return true;
}

void Outgoing::variant(const QVariant &value) const
{
    // Such as a NULL from a database, which would otherwise pass for an empty string or 0.
    if (value.isValid() && value.isNull())
        return writer.word(Tag::Null);
    const QMetaType type = value.metaType();
    const bool isSimple = type.id() <= QMetaType::QByteArray || type.id() == QMetaType::Nullptr;
    if (isPlain || isSimple || hasOwnForm(type) || !boundVariant(value))
        detail::write(writer, value);
}

} // namespace qtnode::detail::bound
