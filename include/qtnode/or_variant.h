#pragma once

#include <qtnode/object.h>

namespace qtnode {

/// The type of an argument for which a package declares a union or the like. It takes a T, such as
/// a `std::variant` or one of its alternatives, and also a QVariant, an Object or a wrapper.
template <typename T>
class OrVariant
{
    template <typename U>
    using IsObject = std::disjunction<
        std::is_same<std::decay_t<U>, Object>,
        std::conjunction<std::is_pointer<std::decay_t<U>>, std::is_convertible<U, QObject *>>>;
    /// In this order, so that T is looked at only when it must be.
    template <typename U>
    using Takes = std::conjunction<
        std::negation<std::is_same<std::decay_t<U>, OrVariant>>,
        std::disjunction<std::is_convertible<U, QVariant>, IsObject<U>, std::is_convertible<U, T>>>;

public:
    /// `undefined`.
    OrVariant() = default;

    /// Anything of the above, or what converts to a QVariant or a T.
    template <typename U, std::enable_if_t<Takes<U>::value, bool> = true>
    OrVariant(U &&value) // NOLINT(bugprone-forwarding-reference-overload)
    {
        if constexpr (std::is_convertible_v<U, QVariant>)
            m_variant = QVariant(std::forward<U>(value));
        else if constexpr (IsObject<U>::value)
            m_variant = QVariant::fromValue(value);
        else
            m_typed = std::make_shared<T>(std::forward<U>(value));
    }

private:
    friend struct detail::Codec<OrVariant>;

    QVariant m_variant;
    std::shared_ptr<const T> m_typed;
};

namespace detail {

template <typename T>
struct Codec<OrVariant<T>>
{
    static void write(Writer &writer, const OrVariant<T> &value)
    {
        if (value.m_typed)
            detail::write(writer, *value.m_typed);
        else
            detail::write(writer, value.m_variant);
    }
};

} // namespace detail
} // namespace qtnode
