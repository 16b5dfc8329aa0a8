#pragma once

#include "../embed/engine.h"

#include <qtnode/detail/packet.h>

#include <QtCore/QString>

#include <algorithm>

struct napi_ref__; // NOLINT(bugprone-reserved-identifier)

namespace qtnode::detail {

/// The shared memory, and the two functions through which control passes. All of Node-API that
/// the core uses is here.
class Channel
{
public:
    /// `deliver` runs when JavaScript calls C++, and must not throw.
    explicit Channel(std::function<void()> deliver);

    /// Fills the binding that the adapter asks for.
    void link(napi_env__ *env, napi_value__ *exports, const QString &baseDirectory);
    /// Takes up the functions that the adapter has set, and shows it the memory.
    void open();
    /// Forgets the engine. The memory stays usable.
    void close();

    /// Runs the request at `start`. Returns false if JavaScript could not finish it.
    bool enter(qsizetype start);

    const Word *words() const { return m_words.get(); }
    Word &at(qsizetype index) { return m_words[index]; }
    /// The first free word.
    qsizetype top() const { return std::clamp<qsizetype>(m_words[0].a, 0, m_capacity); }
    void setTop(qsizetype top) { m_words[0].a = qint32(top); }
    /// Where the current crossing starts.
    qsizetype crossing() const { return m_words[0].b; }
    bool isLogPending() const { return m_words[1].a != 0; }

    /// Takes words from the stack. Earlier pointers into the memory end here.
    Word *reserve(qsizetype count);
    /// Gives back the memory that a large value needed. The stack must be empty.
    void shrink();

private:
    void grow(qsizetype needed);
    void resize(qsizetype capacity);
    bool attach();

    std::function<void()> m_deliver;
    qsizetype m_capacity;
    std::unique_ptr<Word[]> m_words;
    napi_env__ *m_env = nullptr;
    napi_value__ *m_receiver = nullptr;
    napi_value__ *m_enter = nullptr;
    napi_value__ *m_attach = nullptr;
    napi_ref__ *m_exports = nullptr;
};

} // namespace qtnode::detail
