#pragma once

#include <qtnode/detail/bindings/tables.h>

#include <optional>

namespace qtnode::detail::bound {

template <typename C>
struct Lifetime
{
    static void *create() { return new C(); }
    static void destroy(void *container) { delete static_cast<C *>(container); }
};

/// `Adding` tells a sequence from a set, and Qt's maps from those of the standard library.
enum class Adding { Append, Insert, QtEntry, StdEntry, Optional, Pair };

template <typename C, Adding How, typename First, typename Second = First>
struct ContainerOf
{
    static void add(void *container, void *firstPart, [[maybe_unused]] void *secondPart)
    {
        C &self = *static_cast<C *>(container);
        const First &first = *static_cast<const First *>(firstPart);
        if constexpr (How == Adding::Append)
            self.push_back(first);
        else if constexpr (How == Adding::Insert)
            self.insert(first);
        else if constexpr (How == Adding::QtEntry)
            self.insert(first, *static_cast<const Second *>(secondPart));
        else if constexpr (How == Adding::StdEntry)
            self.emplace(first, *static_cast<const Second *>(secondPart));
        else if constexpr (How == Adding::Optional)
            self.emplace(first);
        else
            self = {first, *static_cast<const Second *>(secondPart)};
    }

    static void forEach(const void *container, Container::Visit visit, void *context)
    {
        const C &self = *static_cast<const C *>(container);
        if constexpr (How == Adding::Append || How == Adding::Insert) {
            for (const First &item : self)
                visit(context, std::addressof(item), nullptr);
        } else if constexpr (How == Adding::QtEntry) {
            for (auto entry = self.begin(); entry != self.end(); ++entry)
                visit(context, std::addressof(entry.key()), std::addressof(entry.value()));
        } else if constexpr (How == Adding::StdEntry) {
            for (const auto &entry : self)
                visit(context, std::addressof(entry.first), std::addressof(entry.second));
        } else if constexpr (How == Adding::Optional) {
            if (self)
                visit(context, std::addressof(*self), nullptr);
        } else {
            visit(context, std::addressof(self.first), std::addressof(self.second));
        }
    }

    static constexpr Container table{Lifetime<C>::create, Lifetime<C>::destroy, add, forEach};
};

} // namespace qtnode::detail::bound
