#pragma once

// What generated bindings are written with.

#include <qtnode/detail/bindings/callbacks.h>
#include <qtnode/detail/bindings/guard.h>

#include <QtCore/QMetaProperty>
#include <QtCore/QObject>
#include <QtCore/QSharedPointer>
#include <QtCore/QVariant>

#include <functional>
#include <optional>
#include <string>
#include <utility>

namespace qtnode::detail::bound {

/// Throws for a call that breaks a rule.
[[noreturn]] void refuse(const char *why);

template <typename T>
Q_ALWAYS_INLINE T &at(void **arguments, int index)
{
    return *static_cast<T *>(arguments[index]);
}

template <typename T>
Q_ALWAYS_INLINE void *addressOf(const T &value)
{
    return const_cast<T *>(std::addressof(value));
}

template <typename T>
T *copyOf(const T *value)
{
    return value ? new T(*value) : nullptr;
}

/// Both kinds of shared pointer can be made with a deleter that only keeps the other.
template <typename Pointer, typename T>
Pointer sharedAs(const std::shared_ptr<void> &owner)
{
    return owner ? Pointer(static_cast<T *>(owner.get()),
                           [owner = owner](const T *) mutable { owner.reset(); })
                 : Pointer();
}

template <typename T>
std::shared_ptr<void> sharedOf(const std::shared_ptr<T> &owner)
{
    return std::const_pointer_cast<std::remove_const_t<T>>(owner);
}

template <typename T>
std::shared_ptr<void> sharedOf(const QSharedPointer<T> &owner)
{
    return {std::make_shared<QSharedPointer<T>>(owner),
            const_cast<std::remove_const_t<T> *>(owner.data())};
}

inline void writeOnGadget(const QMetaProperty &property, void *gadget, const QVariant &value)
{
    if (!property.writeOnGadget(gadget, value))
        refuse("the property has refused its value");
}

template <typename Bound, typename WithShell>
Q_ALWAYS_INLINE void giveShell(void **arguments, WithShell *object)
{
    at<Made>(arguments, 0) = {static_cast<Bound *>(object), object};
}

template <typename T>
Identity identify(T *object)
{
    if constexpr (std::is_base_of_v<QObject, T>)
        return {nullptr, nullptr, object};
    else
        return {dynamic_cast<void *>(object), &typeid(*object), dynamic_cast<QObject *>(object)};
}

template <typename T>
inline constexpr quint16 lightSizeOf =
    std::is_trivially_copyable_v<T> && sizeof(T) <= 96 && alignof(T) <= 8 ? sizeof(T) : 0;

template <typename T>
QMetaType metaTypeOf()
{
    // Qt 6.4 lets no other class stand in a QVariant.
    if constexpr (std::is_default_constructible_v<T>)
        return QMetaType::fromType<T>();
    else
        return {};
}

/// Qt has hundreds of classes, and most never stand in a QVariant.
template <typename T>
QMetaType declaredMetaTypeOf()
{
    if constexpr (QMetaTypeId2<T>::IsBuiltIn)
        return QMetaType(QMetaTypeId2<T>::MetaType);
    else if constexpr (QMetaTypeId2<T>::Defined)
        return QMetaType::fromType<T>();
    else
        return {};
}

} // namespace qtnode::detail::bound
