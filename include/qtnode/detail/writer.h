#pragma once

#include <qtnode/detail/word_stack.h>
#include <qtnode/error.h>

#include <QtCore/QAnyStringView>

#include <cstring>

class QObject;

namespace qtnode::detail {

/// Pushes values on the shared memory's stack.
class Writer
{
public:
    explicit Writer(Bridge &bridge);
    ~Writer() = default;
    Q_DISABLE_COPY_MOVE(Writer)

    Bridge &bridge() const { return m_bridge; }

    /// Takes words from the stack. Throws if there is no room.
    Word *reserve(qsizetype count)
    {
        Word *words = m_stack.reserve(count);
        if (Q_UNLIKELY(!words))
            throwFull(count);
        return words;
    }

    void pair(int a, int b) { *reserve(1) = {a, b}; }
    void word(Tag tag, int n = 0) { pair(int(tag), n); }
    /// A bare double, with no tag.
    void raw(double value) { std::memcpy(reserve(1), &value, sizeof value); }
    /// A word that holds `count`, then `size` bytes.
    void block(Tag tag, qsizetype count, const void *data, qsizetype size)
    {
        Word *words = reserve(1 + (size + 7) / 8);
        words[0] = {int(tag), int(count)};
        if (size > 0)
            std::memcpy(words + 1, data, size);
    }

    /// Like block(), for bytes or doubles. Many go straight into a buffer of JavaScript's.
    void blob(Tag tag, qsizetype count, QByteArrayView content);
    void number(double value) { block(Tag::Double, 0, &value, sizeof value); }
    void text(QAnyStringView text, Tag tag = Tag::String);
    /// A null handle is `null`.
    void handle(Tag tag, const Handle &handle);
    void error(const Error &error);

    /// One level of a container. Refuses values that nest without end.
    class Nested
    {
    public:
        Nested(Writer &writer, Tag tag, qsizetype count);
        ~Nested() { --m_writer.m_depth; }
        Q_DISABLE_COPY_MOVE(Nested)

    private:
        Writer &m_writer;
    };

    /// An object known to the QML engine that the values come from, if they come from one.
    const QObject *qmlContext = nullptr;
    /// Whether a list of doubles is an array to the caller, as it is to QML.
    bool isFromQml = false;
    /// Whether the values are a signal's, whose pointers to objects of bound classes are only lent.
    bool isLending = false;

protected:
    Writer(Bridge &bridge, WordStack &stack) : m_bridge(bridge), m_stack(stack) {}

private:
    [[noreturn]] void throwFull(qsizetype count) const;

    Bridge &m_bridge;
    WordStack &m_stack;
    /// A temporary's handle must last until JavaScript has read it.
    std::vector<Handle> m_handles;
    int m_depth = 0;
};

} // namespace qtnode::detail
