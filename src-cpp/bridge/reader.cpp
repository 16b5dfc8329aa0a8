#include "../wrappers/frontend.h"
#include "bridge.h"

#include <cstring>

namespace qtnode::detail {
namespace {

[[noreturn]] void throwMalformed()
{
    throw Error(QStringLiteral("the adapter has sent a malformed value"));
}

} // namespace

Reader::Reader(Bridge &bridge, qsizetype start) : m_bridge(bridge), m_inSharedMemory(true)
{
    const qsizetype top = bridge.channel.top();
    if (start < 0 || start >= top)
        throwMalformed();
    const Word head = words()[start];
    m_next = start + 1;
    m_end = m_next + head.a;
    if (head.a < 0 || head.b < 0 || m_end + 2 * qsizetype(head.b) > top)
        throwMalformed();
    for (qsizetype i = 0; i < head.b; ++i) {
        const Word *entry = words() + m_end + 2 * i;
        Id objectId = 0;
        std::memcpy(&objectId, entry + 1, sizeof objectId);
        m_packet.handles.push_back(
            std::make_shared<HandleData>(bridge.shared_from_this(), entry->a, entry->b, objectId));
    }
}

Reader::Reader(Bridge &bridge, Packet packet)
    : m_bridge(bridge), m_packet(std::move(packet)), m_end(m_packet.words.size())
{
}

Reader::~Reader() = default;

const Word *Reader::words() const
{
    return m_inSharedMemory ? m_bridge.channel.words() : m_packet.words.constData();
}

Packet Reader::toPacket() const
{
    Packet packet;
    packet.words.append(words() + m_next, m_end - m_next);
    packet.handles = m_packet.handles;
    return packet;
}

Tag Reader::peek() const
{
    if (m_next >= m_end)
        throwMalformed();
    return Tag(words()[m_next].a);
}

int Reader::peekWord() const
{
    peek();
    return words()[m_next].b;
}

int Reader::word(Tag tag)
{
    if (peek() != tag)
        throwMalformed();
    return words()[m_next++].b;
}

qsizetype Reader::count(Tag tag)
{
    // Every item takes at least a word.
    const int count = word(tag);
    if (count < 0 || count > m_end - m_next)
        throwMalformed();
    return count;
}

const void *Reader::block(qsizetype size)
{
    const qsizetype count = (size + 7) / 8;
    if (size < 0 || count > m_end - m_next)
        throwMalformed();
    return words() + std::exchange(m_next, m_next + count);
}

double Reader::number()
{
    const Tag tag = peek();
    if (tag == Tag::Int)
        return word(tag);
    word(tag == Tag::Date ? tag : Tag::Double);
    double value = 0;
    std::memcpy(&value, block(sizeof value), sizeof value);
    return value;
}

QString Reader::text(Tag tag)
{
    const qsizetype length = word(tag);
    return QString(static_cast<const QChar *>(block(length * 2)), length);
}

Handle Reader::handle()
{
    const Tag tag = peek();
    const auto index = size_t(word(tag));
    if (tag < Tag::Object || tag > Tag::Stream || index >= m_packet.handles.size())
        throwMalformed();
    return m_packet.handles[index];
}

Packet Reader::isolated()
{
    const Word head = *static_cast<const Word *>(block(sizeof(Word)));
    if (head.b < 0 || head.b > qsizetype(m_packet.handles.size()) - m_nextHandle)
        throwMalformed();
    const auto first =
        m_packet.handles.begin() + std::exchange(m_nextHandle, m_nextHandle + head.b);
    Packet packet{{}, {first, first + head.b}};
    packet.words.append(static_cast<const Word *>(block(head.a * qsizetype(sizeof(Word)))), head.a);
    return packet;
}

Error Reader::error()
{
    const Nested nested(*this);
    word(Tag::Error);
    const QString name = text();
    const QString message = text();
    const QString stack = text();
    const QString code = text();
    if (peek() == Tag::Error)
        return {name, message, stack, code, error()};
    word(Tag::Undefined);
    return {name, message, stack, code};
}

void Reader::rethrow()
{
    if (peek() == Tag::Error)
        throw error();
}

QSharedPointer<QObject> Reader::instance()
{
    if (peek() != Tag::Instance)
        throwMalformed();
    QSharedPointer<QObject> wrapper = m_bridge.wrappers.lease(handle());
    if (qmlEngine)
        Frontend::instance()->introduce(qmlEngine, wrapper.data());
    return leases.emplace_back(std::move(wrapper));
}

Reader::Nested::Nested(Reader &reader) : m_reader(reader)
{
    // The adapter has refused deeper values. Twice that, since a level may be counted in two
    // places.
    if (reader.m_depth > 2 * int(Layout::MaxDepth))
        throwMalformed();
    if (!reader.m_bridge.stack.hasRoomToNest())
        throw stackOverflowError();
    ++reader.m_depth;
}

} // namespace qtnode::detail
