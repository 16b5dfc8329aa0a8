#pragma once

#include <qtnode/detail/codec.h>

#include <QtCore/QDateTime>

namespace qtnode::detail {

template <>
struct Codec<QDateTime>
{
    static constexpr Tag tag = Tag::Date;
    static QByteArray describe(Bridge &) { return describeAs("date"); }

    static void write(Writer &writer, const QDateTime &value)
    {
        const double time = value.isValid() ? double(value.toMSecsSinceEpoch()) : qQNaN();
        writer.block(tag, 0, &time, sizeof time);
    }

    static QDateTime read(Reader &reader)
    {
        constexpr double lastDate = 8.64e15;
        const double time = reader.number();
        return qAbs(time) <= lastDate ? QDateTime::fromMSecsSinceEpoch(qint64(time)) : QDateTime();
    }
};

} // namespace qtnode::detail
