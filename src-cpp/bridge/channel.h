#pragma once

#include "../embed/engine.h"

#include <qtnode/detail/packet.h>

#include <QtCore/QString>

#include <algorithm>
#include <array>

namespace qtnode::detail {

/// The shared memory, and the functions that JavaScript calls. All of Node-API that the core uses
/// is here.
class Channel
{
public:
    /// `deliver` runs when JavaScript calls C++, and must not throw.
    explicit Channel(std::function<void()> deliver);

    /// Takes the memory that an engine will share. The stack must be empty, as for close().
    const SharedMemory &open();
    /// Fills the binding that the adapter asks for.
    void link(napi_env__ *env, napi_value__ *exports, const QString &baseDirectory,
              const ThreadStack &stack);
    /// Gives the memory back. A little stays, for calls that have yet to learn of the stop.
    void close();

    const Word *words() const { return m_words; }
    Word &at(qsizetype index) { return m_words[index]; }
    /// The first free word.
    qsizetype top() const
    {
        return std::clamp<qsizetype>(m_words[0].a, qsizetype(Layout::HeaderWords), m_capacity);
    }
    void setTop(qsizetype top) { m_words[0].a = qint32(top); }
    /// Where the current crossing starts.
    qsizetype crossing() const { return m_words[0].b; }
    void setCrossing(qsizetype start) { m_words[0].b = qint32(start); }
    bool isLogPending() const { return m_words[1].a != 0; }

    /// Takes words from the stack. Null if there is no room for them.
    Word *reserve(qsizetype count);
    /// Gives back the pages that a large value needed. The stack must be empty.
    void shrink();

private:
    void use(Word *words, qsizetype capacity);

    std::function<void()> m_deliver;
    std::unique_ptr<SharedMemory> m_memory;
    std::array<Word, 64> m_spare = {};
    Word *m_words = nullptr;
    qsizetype m_capacity = 0;
};

} // namespace qtnode::detail
