#pragma once

#include <qtnode/detail/codec.h>

#include <variant>

namespace qtnode::detail {

/// Reads which of `count` alternatives the next value is.
size_t readChoice(Reader &reader, size_t count);

template <typename... T>
struct Codec<std::variant<T...>>
{
    using Variant = std::variant<T...>;

    static QByteArray describe(Bridge &bridge)
    {
        return describeAs("union", {detail::describe<T>(bridge)...});
    }

    static void write(Writer &writer, const Variant &value)
    {
        writeOneOf(writer, value, std::index_sequence_for<T...>());
    }

    static Variant read(Reader &reader)
    {
        return readOneOf(reader, std::index_sequence_for<T...>());
    }

private:
    /// std::visit takes several times as long to compile.
    template <size_t... I>
    static void writeOneOf(Writer &writer, const Variant &value, std::index_sequence<I...>)
    {
        if (value.valueless_by_exception())
            throw Error(QStringLiteral("TypeError"), QStringLiteral("a variant has no value"));
        ((value.index() == I ? detail::write(writer, *std::get_if<I>(&value)) : void()), ...);
    }

    template <size_t I>
    static Variant readAt(Reader &reader)
    {
        using Alternative = std::variant_alternative_t<I, Variant>;
        return Variant(std::in_place_index<I>, detail::read<Alternative>(reader));
    }

    template <size_t... I>
    static Variant readOneOf(Reader &reader, std::index_sequence<I...>)
    {
        constexpr Variant (*readers[])(Reader &) = {&readAt<I>...};
        return readers[readChoice(reader, sizeof...(T))](reader);
    }
};

/// `undefined`, as an alternative.
template <>
struct Codec<std::monostate>
{
    static QByteArray describe(Bridge &) { return describeAs("nothing"); }
    static void write(Writer &writer, std::monostate) { writer.word(Tag::Undefined); }
    static std::monostate read(Reader &reader)
    {
        return reader.word(Tag::Undefined), std::monostate();
    }
};

} // namespace qtnode::detail
