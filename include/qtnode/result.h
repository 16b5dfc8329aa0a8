#pragma once

#include <qtnode/error.h>

#include <type_traits>
#include <variant>

namespace qtnode {

/// A value, or the error that came in its place.
template <typename T>
class Result
{
    using Value = std::conditional_t<std::is_void_v<T>, std::monostate, T>;

public:
    /// A success.
    explicit Result(Value value = {}) : m_content(std::in_place_index<0>, std::move(value)) {}
    /// A failure.
    explicit Result(const Error &error) : m_content(std::in_place_index<1>, error) {}

    /// Whether it is a success.
    bool hasValue() const { return m_content.index() == 0; }
    /// Whether it is a success.
    explicit operator bool() const { return hasValue(); }

    /// The value. Throws the error if there is none.
    T value() const
    {
        if (!hasValue())
            throw Error(error());
        return static_cast<T>(std::get<0>(m_content));
    }

    /// The same as value().
    T operator*() const { return value(); }

    /// The error. Throws `std::bad_variant_access` after a success.
    const Error &error() const { return std::get<1>(m_content); }

private:
    std::variant<Value, Error> m_content;
};

} // namespace qtnode
