#pragma once

#include <qtnode/detail/module.h>

#include <QtCore/QFuture>
#include <QtCore/QMap>

#include <algorithm>
#include <functional>
#include <variant>

namespace qtnode::detail {

/// Compares the members of generated structs, also those that have no `==` or a shallow one.
struct Equal
{
    template <typename T>
    bool operator()(const T &a, const T &b) const
    {
        return a == b;
    }

    bool operator()(const Error &a, const Error &b) const
    {
        return a.name() == b.name() && a.message() == b.message() && a.code() == b.code();
    }

    /// Functions and futures have no identity in C++, so only their absence compares equal.
    template <typename T>
    bool operator()(const std::function<T> &a, const std::function<T> &b) const
    {
        return !a && !b;
    }

    template <typename T>
    bool operator()(const QFuture<T> &a, const QFuture<T> &b) const
    {
        return !a.isValid() && !b.isValid();
    }

    template <typename T>
    bool operator()(const std::optional<T> &a, const std::optional<T> &b) const
    {
        return a && b ? (*this)(*a, *b) : !a && !b;
    }

    template <typename T>
    bool operator()(const std::shared_ptr<T> &a, const std::shared_ptr<T> &b) const
    {
        return a == b || (a && b && (*this)(*a, *b));
    }

    template <typename T>
    bool operator()(const QList<T> &a, const QList<T> &b) const
    {
        return std::equal(a.begin(), a.end(), b.begin(), b.end(), *this);
    }

    template <typename K, typename T>
    bool operator()(const QMap<K, T> &a, const QMap<K, T> &b) const
    {
        return std::equal(a.keyBegin(), a.keyEnd(), b.keyBegin(), b.keyEnd()) &&
               std::equal(a.begin(), a.end(), b.begin(), *this);
    }

    template <typename... T>
    bool operator()(const std::tuple<T...> &a, const std::tuple<T...> &b) const
    {
        return items(a, b, std::index_sequence_for<T...>());
    }

    template <typename... T>
    bool operator()(const std::variant<T...> &a, const std::variant<T...> &b) const
    {
        return a.index() == b.index() && alternatives(a, b, std::index_sequence_for<T...>());
    }

private:
    template <typename T, std::size_t... I>
    bool alternatives(const T &a, const T &b, std::index_sequence<I...>) const
    {
        return ((a.index() != I || (*this)(*std::get_if<I>(&a), *std::get_if<I>(&b))) && ...);
    }

    template <typename T, std::size_t... I>
    bool items([[maybe_unused]] const T &a, [[maybe_unused]] const T &b,
               std::index_sequence<I...>) const
    {
        return ((*this)(std::get<I>(a), std::get<I>(b)) && ...);
    }
};

} // namespace qtnode::detail
