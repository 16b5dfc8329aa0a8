#pragma once

#include <qtnode/detail/reader.h>

#include <array>
#include <deque>

namespace qtnode::detail {

/// The entries that wait to be replayed. Small ones, which are most, cost no allocation.
class ChangeLog
{
public:
    static constexpr qsizetype smallSize = 16;

    /// A copy, since a slot may add to the log while its entry is being read.
    struct Entry
    {
        Id receiver;
        int topic;
        /// How many of `words` there are, or -1 if the message is takeLarge()'s.
        int size;
        std::array<Word, smallSize> words;
    };

    bool isEmpty() const { return m_next == m_words.size(); }
    void clear();
    /// Adds the small entries with no handles that `words` start with. Returns their size.
    qsizetype pushSmall(const Word *words, qsizetype count);
    void push(Id receiver, int topic, Packet packet);
    void pop(Entry &entry);
    Packet takeLarge();

private:
    void restart();

    /// The entries as on the wire, but that a large one has the size -1 and no message.
    std::vector<Word> m_words;
    size_t m_next = 0;
    std::deque<Packet> m_large;
    /// How often in a row the log has needed little of its memory.
    int m_slackRounds = 0;
};

} // namespace qtnode::detail
