#pragma once

#include <qtnode/detail/codecs/containers.h>

#include <functional>

namespace qtnode::detail {

/// Reads an event's arguments, and returns the call of the slot, which may run in another thread.
using Listener = std::function<std::function<void()>(Reader &)>;

QMetaObject::Connection listen(const Handle &source, QAnyStringView name, int type,
                               const QObject *receiver, Listener listener);

/// Calls `slot` with as many of the arguments as it takes, as Qt does.
template <typename Slot, typename Tuple, std::size_t... I>
void applyPrefix(Slot &slot, const Tuple &args, std::index_sequence<I...>)
{
    if constexpr (std::is_invocable_v<Slot &, const std::tuple_element_t<I, Tuple> &...>) {
        std::invoke(slot, std::get<I>(args)...);
    } else {
        static_assert(sizeof...(I) > 0, "The slot cannot be called with the event's arguments.");
        applyPrefix(slot, args, std::make_index_sequence<sizeof...(I) ? sizeof...(I) - 1 : 0>());
    }
}

template <typename... Args, typename Receiver, typename Slot>
Listener makeListener([[maybe_unused]] Receiver *receiver, Slot slot)
{
    return [=, shared = std::make_shared<Slot>(std::move(slot))](Reader &reader) {
        auto event = detail::read<std::tuple<Args...>>(reader);
        auto args = [&] {
            if constexpr (std::is_member_function_pointer_v<Slot>)
                return std::tuple_cat(std::make_tuple(receiver), std::move(event));
            else
                return std::move(event);
        }();
        return std::function<void()>([shared, args = std::move(args), leases = reader.leases] {
            using Tuple = std::decay_t<decltype(args)>;
            applyPrefix(*shared, args, std::make_index_sequence<std::tuple_size_v<Tuple>>());
        });
    };
}

} // namespace qtnode::detail
