#include "backend.h"
#include "row.h"

#include <qtnode/qtnode.h>

namespace {

using backend::Blocks;

struct Bytes
{
    using Block = QByteArray;
    static constexpr auto make = &Blocks::makeBytes;
    static constexpr auto give = &Blocks::giveBytes;
    static constexpr auto take = &Blocks::takeBytes;
    static constexpr auto slice = &Blocks::sliceBytes;

    static Block copy(const Block &block) { return {block.constData(), block.size()}; }
};

struct Doubles
{
    using Block = QList<double>;
    static constexpr auto make = &Blocks::makeDoubles;
    static constexpr auto give = &Blocks::giveDoubles;
    static constexpr auto take = &Blocks::takeDoubles;
    static constexpr auto slice = &Blocks::sliceDoubles;

    static Block copy(const Block &block)
    {
        // Detaching allocates and copies, without first filling the list with zeros.
        Block copied = block;
        copied.detach();
        return copied;
    }
};

/// The same block on both sides.
template <typename Kind>
struct Stage
{
    using Element = typename Kind::Block::value_type;

    explicit Stage(const Settings &settings) : length(settings.size(16 << 20) / sizeof(Element))
    {
        (blocks.*Kind::make)(length);
        block.resize(length);
        for (int i = 0; i < length; ++i)
            block[i] = Element(i % 251);
    }

    int length;
    Blocks blocks;
    typename Kind::Block block;
};

template <typename Kind, typename Send>
Contender towardsJavaScript(const QString &name, Send send)
{
    return {name, [=](const Settings &settings) -> Round {
                return [send, stage = std::make_shared<Stage<Kind>>(settings)] {
                    const double time = milliseconds(
                        [&] { check(send(*stage) == stage->length, "a block's length"); });
                    check(stage->blocks.verify(), "a block in JavaScript");
                    qtnode::Runtime::current().collectGarbage();
                    return time;
                };
            }};
}

template <typename Kind, typename Fetch>
Contender towardsCpp(const QString &name, Fetch fetch)
{
    return {name, [=](const Settings &settings) -> Round {
                return [fetch, stage = std::make_shared<Stage<Kind>>(settings)] {
                    typename Kind::Block fetched;
                    const double time = milliseconds([&] { fetched = fetch(*stage); });
                    check(fetched == stage->block, "a block in C++");
                    return time;
                };
            }};
}

template <typename Kind>
Row argumentRow(const QString &name)
{
    const auto take = [](Stage<Kind> &stage) { return (stage.blocks.*Kind::take)(stage.block); };
    const auto slice = [](Stage<Kind> &stage) { return (stage.blocks.*Kind::slice)(); };
    return {name,
            "ms",
            11,
            {towardsJavaScript<Kind>("qtnode", take), towardsJavaScript<Kind>("slice", slice)}};
}

template <typename Kind>
Row resultRow(const QString &name)
{
    const auto give = [](Stage<Kind> &stage) { return (stage.blocks.*Kind::give)(); };
    const auto copy = [](Stage<Kind> &stage) { return Kind::copy(stage.block); };
    return {name, "ms", 11, {towardsCpp<Kind>("qtnode", give), towardsCpp<Kind>("memcpy", copy)}};
}

} // namespace

Rows blockRows()
{
    return {argumentRow<Bytes>("bytes-argument"), resultRow<Bytes>("bytes-result"),
            argumentRow<Doubles>("doubles-argument"), resultRow<Doubles>("doubles-result")};
}
