#include "bridge.h"

#include <qtnode/detail/call.h>

#include <QtCore/QScopedValueRollback>

namespace qtnode::detail {

Writer::Writer(Bridge &bridge) : Writer(bridge, bridge.channel) {}

void Writer::throwFull(qsizetype count) const
{
    if (!m_bridge.isRunning())
        throw Error(m_bridge.stopReason());
    throw Error(QStringLiteral("RangeError"), m_bridge.channel.whyNoRoomFor(m_stack.top() + count));
}

void Writer::blob(Tag tag, qsizetype count, QByteArrayView content)
{
    if (content.size() < qsizetype(Layout::BlobBytes))
        return block(tag, count, content.data(), content.size());
    if (content.size() / qsizetype(sizeof(Word)) >= qsizetype(Layout::MaxWords))
        throwFull(content.size() / qsizetype(sizeof(Word)));
    Handle copy;
    {
        Call call(m_bridge, Op::CopyBlob);
        const QScopedValueRollback offered(m_bridge.channel.blobToCopy, content);
        copy = call.result<Handle>();
    }
    word(tag, -1);
    handle(Tag::Object, copy);
}

void Writer::text(QAnyStringView text, Tag tag)
{
    text.visit([&](auto view) {
        if constexpr (std::is_same_v<decltype(view), QStringView>)
            block(tag, view.size(), view.data(), view.size() * 2);
        else
            this->text(text.toString(), tag);
    });
}

void Writer::handle(Tag tag, const Handle &handle)
{
    if (!handle)
        return word(Tag::Null);
    if (handle->bridge.get() != &m_bridge) {
        throw handle->bridge->isRunning()
            ? Error(QStringLiteral("TypeError"),
                    QStringLiteral("a value belongs to another runtime"))
            : Error(handle->bridge->stopReason());
    }
    m_handles.push_back(handle);
    word(tag, handle->index);
}

void Writer::error(const Error &error)
{
    word(Tag::Error);
    for (const QString &part : {error.name(), error.message(), error.stack(), error.code()})
        text(part);
    if (const std::optional<Error> cause = error.cause())
        this->error(*cause);
    else
        word(Tag::Undefined);
}

Writer::Nested::Nested(Writer &writer, Tag tag, qsizetype count) : m_writer(writer)
{
    if (writer.m_depth >= int(Layout::MaxDepth)) {
        throw Error(QStringLiteral("RangeError"),
                    QStringLiteral("a value is cyclic or nested more than %1 deep")
                        .arg(int(Layout::MaxDepth)));
    }
    if (!writer.m_bridge.stack.hasRoomToNest())
        throw stackOverflowError();
    writer.word(tag, int(count));
    ++writer.m_depth;
}

} // namespace qtnode::detail
