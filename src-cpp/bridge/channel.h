#pragma once

#include "../embed/engine.h"

#include <qtnode/detail/word_stack.h>
#include <qtnode/runtime.h>

#include <QtCore/QString>

#include <array>

namespace qtnode::detail {

/// The shared memory, and the functions that JavaScript calls. All of Node-API that the core uses
/// is here.
class Channel : public WordStack
{
public:
    /// `deliver` runs when JavaScript calls C++, and must not throw.
    explicit Channel(std::function<void()> deliver);

    /// Takes the memory that an engine will share. The stack must be empty, as for close().
    const SharedMemory &open();
    /// Fills the object that the adapter takes from the binding.
    void link(napi_env__ *env, napi_value__ *bridge, const Runtime::Options &options,
              const ThreadStack &stack, bool hasBindings);
    /// Gives the memory back. A little stays, for calls that have yet to learn of the stop.
    void close();

    /// Where the current crossing starts.
    qsizetype crossing() const { return bounded(m_words[0].b); }
    void setCrossing(qsizetype start) { m_words[0].b = qint32(start); }
    bool isLogPending() const { return m_words[1].a != 0; }
    /// Where the entries start that follow an answer.
    qsizetype entries() const { return bounded(m_words[2].a); }

    /// Whether Qt has ever watched something of a script's, which a sweep would look at.
    bool hasWatched() const { return m_words[2].b != 0; }

    /// Gives back the pages that a large value needed. The stack must be empty.
    void shrink()
    {
        if (Q_UNLIKELY(m_capacity > qsizetype(Layout::KeptWords)))
            resize(qsizetype(Layout::KeptWords));
    }

    /// Tells V8 of memory that its objects keep in C++, or of less if `bytes` is negative.
    void addExternalMemory(qint64 bytes) const;

    /// Lets the stack grow to this many words. Returns false if it cannot.
    bool makeRoom(qsizetype words) { return words <= m_capacity || resize(words); }
    QString whyNoRoomFor(qsizetype words) const;

    /// During one request: what `copyBlob` copies, and who sees what `showBlob` is given.
    QByteArrayView blobToCopy;
    std::function<void(QByteArrayView)> blobViewer;

private:
    /// Leaves a place that is out of range so, but small enough to add to in 32 bits.
    static qsizetype bounded(qint32 place) { return std::min(place, qint32(Layout::MaxWords)); }
    bool resize(qsizetype words);
    void use(Word *words, qsizetype capacity);

    std::function<void()> m_deliver;
    napi_env__ *m_env = nullptr;
    std::unique_ptr<SharedMemory> m_memory;
    std::array<Word, 64> m_spare = {};
};

} // namespace qtnode::detail
