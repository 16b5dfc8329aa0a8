#include "light_values.h"

#include "instance.h"

namespace qtnode::detail::bound {
namespace {

int wordsOf(const LinkedClass &type)
{
    return ((type.lightSize + 7) / 8) + type.knows(Stamp);
}

} // namespace

void *useLight(const Registry &registry, Word name, const Word *words, const Class *base,
               bool asksGuard)
{
    const LinkedClass &type = registry.at(name.b);
    void *value = const_cast<Word *>(words);
    void *part = !base || base == &type ? value : type.cast(value, base);
    if (Q_UNLIKELY(!part || type.lightSize == 0 || name.a != -wordsOf(type)))
        throw wrongClassError(base ? base->name : "value", type.name);
    if (asksGuard && type.knows(Stamp)) {
        bool isFresh = false;
        void *arguments[] = {&isFresh, const_cast<Word *>(words - name.a - 1)};
        type.call(IsFresh, value, arguments);
        if (!isFresh)
            throw goneError(type.name,
                            "is stale, since its model has changed. Keep a QPersistentModelIndex");
    }
    return part;
}

void *readLight(const Registry &registry, Word name, Reader &reader, const Class *base,
                bool asksGuard)
{
    const auto *words =
        static_cast<const Word *>(reader.block(-qint64(name.a) * qint64(sizeof(Word))));
    return useLight(registry, name, words, base, asksGuard);
}

bool writeIfLight(Writer &writer, const LinkedClass &type, const void *value, bool isBrief)
{
    if (type.lightSize == 0)
        return false;
    const quint64 stamp = type.knows(Stamp) ? type.run<quint64>(Stamp, value) : 0;
    if (stamp != 0 && !isBrief)
        return false;
    const int count = wordsOf(type);
    Word *words = writer.reserve(2 + count);
    words[0] = {int(Tag::Bound), -count};
    words[1] = {type.id, (type.id * int(Holding::Count)) + int(Holding::Light)};
    std::memcpy(words + 1 + count, &stamp, sizeof stamp);
    std::memcpy(words + 2, value, type.lightSize);
    return true;
}

} // namespace qtnode::detail::bound
