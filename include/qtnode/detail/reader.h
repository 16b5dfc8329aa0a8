#pragma once

#include <qtnode/detail/packet.h>
#include <qtnode/error.h>

#include <QtCore/QObject>
#include <QtCore/QSharedPointer>

namespace qtnode::detail {

class Wrapper;

/// Reads one message. It checks every tag and length, so bad input throws and never overruns.
class Reader
{
public:
    /// Reads the message at word `start` of the shared memory, and takes over its handles.
    Reader(Bridge &bridge, qsizetype start);
    Reader(Bridge &bridge, Packet packet);
    ~Reader();
    Q_DISABLE_COPY_MOVE(Reader)

    Bridge &bridge() const { return m_bridge; }
    /// The word after the message in the shared memory.
    qsizetype messageEnd() const { return m_end + 2 * qsizetype(m_packet.handles.size()); }
    const std::vector<Handle> &handles() const { return m_packet.handles; }
    /// What is still to be read.
    Packet toPacket() const;

    Tag peek() const;
    /// The other half of the word whose tag peek() returns.
    int peekWord() const;
    /// Reads a word that has the given tag, and returns its other half.
    int word(Tag tag);
    /// Like word(), for the length of a container.
    qsizetype count(Tag tag);
    /// The next `size` bytes. They stay in place only until the next crossing.
    const void *block(qsizetype size);
    double number();
    QString text(Tag tag = Tag::String);
    Handle handle();
    /// Takes a value that starts with (words, handles), together with the handles that are next.
    Packet isolated();
    Error error();
    /// Throws the next value if it is an error.
    void rethrow();
    /// The wrapper of the next value. It lives at least as long as `leases` does.
    QSharedPointer<QObject> instance();

    /// One level of a value whose type sets no end to its nesting.
    class Nested
    {
    public:
        explicit Nested(Reader &reader);
        ~Nested() { --m_reader.m_depth; }
        Q_DISABLE_COPY_MOVE(Nested)

    private:
        Reader &m_reader;
    };

    /// The QML engine that the values are for, or null if they are for C++.
    QObject *qmlEngine = nullptr;
    /// Whether a promise's rejection would go unheard unless the runtime reports it.
    bool reportsRejection = false;
    std::vector<QSharedPointer<QObject>> leases;

private:
    const Word *words() const;

    Bridge &m_bridge;
    Packet m_packet;
    bool m_inSharedMemory = false;
    qsizetype m_next = 0;
    qsizetype m_end = 0;
    qsizetype m_nextHandle = 0;
    int m_depth = 0;
};

} // namespace qtnode::detail
