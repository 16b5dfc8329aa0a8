#pragma once

#include <qtnode/detail/module.h>

#include <optional>

namespace qtnode::detail {

/// Whether T has an empty state of its own. That is then `null`, and an optional T `undefined`.
template <typename T>
inline constexpr bool isNullable = std::is_pointer_v<T>;
template <typename T>
inline constexpr bool isNullable<std::optional<T>> = true;
template <typename T>
inline constexpr bool isNullable<std::shared_ptr<T>> = true;
template <typename T>
inline constexpr bool isNullable<QSharedPointer<T>> = true;

/// Reads the next value if it is null or undefined.
inline bool skipAbsent(Reader &reader)
{
    const Tag tag = reader.peek();
    return (tag == Tag::Undefined || tag == Tag::Null) && (reader.word(tag), true);
}

template <>
struct Codec<std::nullopt_t>
{
    static void write(Writer &writer, std::nullopt_t) { writer.word(Tag::Undefined); }
};

template <typename T>
struct Codec<std::optional<T>>
{
    static QByteArray describe(Bridge &bridge)
    {
        return describeAs("optional", {detail::describe<T>(bridge)});
    }

    static void write(Writer &writer, const std::optional<T> &value)
    {
        if (!value)
            return writer.word(Tag::Undefined);
        if constexpr (isNullable<T>) {
            if (!*value)
                return writer.word(Tag::Null);
        }
        detail::write(writer, *value);
    }

    static std::optional<T> read(Reader &reader)
    {
        if (!(isNullable<T> && reader.peek() == Tag::Null) && skipAbsent(reader))
            return std::nullopt;
        return std::optional<T>(std::in_place, detail::read<T>(reader));
    }
};

/// A signal's argument that has a variant or a tuple inside an optional. Qt's metatypes would take
/// that for comparable, and fail to compile.
template <typename T>
struct Uncompared : T
{
    using T::T;
    Uncompared(const T &value) : T(value) {}

    bool operator==(const Uncompared &) const = delete;
    bool operator<(const Uncompared &) const = delete;
};

template <typename T>
struct Codec<Uncompared<T>> : Codec<T>
{
};

/// An optional that a struct can hold of its own type.
template <typename T>
struct Codec<std::shared_ptr<T>> : Codec<std::optional<T>>
{
    static void write(Writer &writer, const std::shared_ptr<T> &value)
    {
        if (value)
            detail::write(writer, *value);
        else
            writer.word(Tag::Undefined);
    }

    static std::shared_ptr<T> read(Reader &reader)
    {
        return skipAbsent(reader) ? nullptr : std::make_shared<T>(detail::read<T>(reader));
    }
};

} // namespace qtnode::detail
