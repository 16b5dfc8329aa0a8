#pragma once

#include <qtnode/detail/packet.h>

#include <algorithm>

namespace qtnode::detail {

/// The shared memory, as the stack that adapter/wire.ts describes. A script can write anything into
/// it, so no number in it is trusted.
class WordStack
{
public:
    Word *words() const { return m_words; }
    /// The first free word.
    qsizetype top() const
    {
        return std::clamp<qsizetype>(m_words[0].a, qsizetype(Layout::HeaderWords), m_capacity);
    }
    void setTop(qsizetype top) { m_words[0].a = qint32(top); }

    /// Takes words from the stack. Null if there is no room for them.
    Word *reserve(qsizetype count)
    {
        const qsizetype start = quint32(m_words[0].a);
        if (Q_UNLIKELY(start < 0 || count > m_capacity - start))
            return reserveLarge(count);
        setTop(start + count);
        return m_words + start;
    }

protected:
    /// For a Channel, which every stack is.
    Word *reserveLarge(qsizetype count);

    Word *m_words = nullptr;
    /// How many words are memory now.
    qsizetype m_capacity = 0;
};

} // namespace qtnode::detail
