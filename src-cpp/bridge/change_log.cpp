#include "change_log.h"

namespace qtnode::detail {
namespace {

/// (Delivery, topic), the receiver, and the sizes of the message.
constexpr qsizetype headSize = 3;

} // namespace

void ChangeLog::clear()
{
    m_words.clear();
    m_next = 0;
    m_large.clear();
}

qsizetype ChangeLog::pushSmall(const Word *words, qsizetype count)
{
    qsizetype end = 0;
    while (end + headSize <= count && Delivery(words[end].a) == Delivery::Later) {
        const qint32 size = words[end + 2].a;
        if (words[end + 2].b != 0 || size < 0 || size > smallSize || end + headSize + size > count)
            break;
        end += headSize + size;
    }
    m_words.insert(m_words.end(), words, words + end);
    return end;
}

void ChangeLog::push(Id receiver, int topic, Packet packet)
{
    Word head[headSize] = {{int(Delivery::Later), topic}, {}, {-1, 0}};
    std::memcpy(&head[1], &receiver, sizeof receiver);
    m_large.push_back(std::move(packet));
    m_words.insert(m_words.end(), head, head + headSize);
}

void ChangeLog::pop(Entry &entry)
{
    const Word *next = m_words.data() + m_next;
    entry.topic = next[0].b;
    std::memcpy(&entry.receiver, next + 1, sizeof entry.receiver);
    entry.size = next[2].a;
    for (int i = 0; i < entry.size; ++i)
        entry.words[i] = next[headSize + i];
    m_next += headSize + std::max(0, entry.size);

    if (isEmpty()) {
        restart();
    } else if (m_next > 2 * size_t(Layout::KeptWords) && m_next > m_words.size() / 2) {
        // Slots that keep adding entries would never let it become empty.
        m_words.erase(m_words.begin(), m_words.begin() + qsizetype(std::exchange(m_next, 0)));
    }
}

void ChangeLog::restart()
{
    // Fresh pages cost more than a signal does, so the memory of a burst stays until bursts end.
    const size_t capacity = m_words.capacity();
    m_slackRounds = capacity > 4096 && m_words.size() < capacity / 8 ? m_slackRounds + 1 : 0;
    m_next = 0;
    m_words.clear();
    if (m_slackRounds > 64 || capacity > 2 * size_t(Layout::KeptWords))
        m_words.shrink_to_fit();
}

Packet ChangeLog::takeLarge()
{
    Packet packet = std::move(m_large.front());
    m_large.pop_front();
    return packet;
}

} // namespace qtnode::detail
