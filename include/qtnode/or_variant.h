#pragma once

#include <qtnode/detail/call.h>

namespace qtnode {

/// The type of an argument for which a package declares a union. It takes a T, such as a
/// `std::variant` or one of its alternatives, and also anything that a QVariant takes.
template <typename T>
class OrVariant
{
public:
    /// `undefined`.
    OrVariant() = default;

    /// A QVariant, or what converts to one.
    template <typename U, std::enable_if_t<std::is_convertible_v<U, QVariant>, bool> = true>
    OrVariant(U &&value) : m_variant(std::forward<U>(value))
    {
    }

    /// A T, or what converts only to that.
    template <typename U,
              std::enable_if_t<std::conjunction_v<std::negation<std::is_same<std::decay_t<U>, OrVariant>>,
                                                  std::negation<std::is_convertible<U, QVariant>>,
                                                  std::is_convertible<U, T>>,
                               int> = 0>
    OrVariant(U &&value) : m_typed(std::make_shared<T>(std::forward<U>(value)))
    {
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
