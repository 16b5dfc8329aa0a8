#pragma once

#include <qtnode/detail/codec.h>

#include <QtCore/QUrl>

namespace qtnode::detail {

template <>
struct Codec<QUrl>
{
    static constexpr Tag tag = Tag::Url;
    static QByteArray describe(Bridge &) { return describeAs("url"); }

    static void write(Writer &writer, const QUrl &value)
    {
        writer.text(value.toString(QUrl::FullyEncoded), tag);
        writer.text(value.toString());
    }

    static QUrl read(Reader &reader)
    {
        QUrl url(reader.text(tag));
        if (!url.isValid())
            throw Error(QStringLiteral("RangeError"), QStringLiteral("QUrl: ") + url.errorString());
        return url;
    }
};

} // namespace qtnode::detail
