#pragma once

#include <qtnode/detail/bindings/tables.h>

#include <array>
#include <memory>
#include <tuple>
#include <utility>
#include <variant>

namespace qtnode::detail::bound {

template <typename C>
struct Lifetime
{
    static void *create() { return new C(); }
    static void destroy(void *container) { delete static_cast<C *>(container); }

    static constexpr Container table{create, destroy, nullptr, nullptr};
};

/// Tells a sequence from a set, and Qt's maps from those of the standard library.
enum class Adding { Append, Insert, QtEntry, StdEntry, Optional, Tuple, Choice };

template <typename C, Adding How, typename... Parts>
struct ContainerOf
{
    template <size_t... I>
    static void addParts(C &self, void *const *parts, std::index_sequence<I...> /*indexes*/)
    {
        if constexpr (How == Adding::Append)
            self.push_back(*static_cast<const Parts *>(parts[I])...);
        else if constexpr (How == Adding::Insert || How == Adding::QtEntry)
            self.insert(*static_cast<const Parts *>(parts[I])...);
        else if constexpr (How == Adding::StdEntry || How == Adding::Optional)
            self.emplace(*static_cast<const Parts *>(parts[I])...);
        else if constexpr (How == Adding::Tuple)
            self = C{*static_cast<const Parts *>(parts[I])...};
        else
            ((parts[I] && (self.template emplace<I>(*static_cast<const Parts *>(parts[I])), true)),
             ...);
    }

    template <size_t... I>
    static void visitEntries(const C &self, Container::Visit visit, void *context,
                             std::index_sequence<I...> /*indexes*/)
    {
        [[maybe_unused]] const auto show = [&](const Parts &...parts) {
            const void *const addresses[] = {std::addressof(parts)...};
            visit(context, addresses);
        };
        if constexpr (How == Adding::Append || How == Adding::Insert) {
            for (const auto &item : self)
                show(item);
        } else if constexpr (How == Adding::QtEntry) {
            for (auto entry = self.begin(); entry != self.end(); ++entry)
                show(entry.key(), entry.value());
        } else if constexpr (How == Adding::StdEntry) {
            for (const auto &entry : self)
                show(entry.first, entry.second);
        } else if constexpr (How == Adding::Optional) {
            if (self)
                show(*self);
        } else if constexpr (How == Adding::Tuple) {
            show(std::get<I>(self)...);
        } else {
            const void *const addresses[] = {std::get_if<I>(&self)...};
            visit(context, addresses);
        }
    }

    static void add(void *container, void *const *parts)
    {
        addParts(*static_cast<C *>(container), parts, std::index_sequence_for<Parts...>());
    }

    static void forEach(const void *container, Container::Visit visit, void *context)
    {
        visitEntries(*static_cast<const C *>(container), visit, context,
                     std::index_sequence_for<Parts...>());
    }

    static constexpr Container table{Lifetime<C>::create, Lifetime<C>::destroy, add, forEach};
};

} // namespace qtnode::detail::bound
