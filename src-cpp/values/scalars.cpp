#include <qtnode/detail/codecs/containers.h>

#include <cmath>

namespace qtnode::detail {

QByteArray describeInteger(qsizetype size, bool isSigned)
{
    if (size == sizeof(qint64))
        return isSigned ? describeAs("bigint") : R"({"kind":"bigint","unsigned":true})";
    const qint64 limit = qint64(1) << (size * 8 - (isSigned ? 1 : 0));
    return R"({"kind":"int","min":)" + QByteArray::number(isSigned ? -limit : 0) + R"(,"max":)" +
           QByteArray::number(limit - 1) + '}';
}

qint64 readInteger(Reader &reader)
{
    if (reader.peek() == Tag::Int)
        return reader.word(Tag::Int);
    if (reader.peek() != Tag::BigInt)
        return qint64(qBound(0.0, reader.number(), double(std::numeric_limits<quint32>::max())));
    reader.word(Tag::BigInt);
    qint64 value = 0;
    std::memcpy(&value, reader.block(sizeof value), sizeof value);
    return value;
}

void Codec<QByteArray>::write(Writer &writer, const QByteArray &value)
{
    writer.blob(Tag::Bytes, value.size(), value);
}

QByteArray Codec<QByteArray>::read(Reader &reader)
{
    QByteArray bytes;
    reader.blob(Tag::Bytes, [&](QByteArrayView content) { bytes = content.toByteArray(); });
    return bytes;
}

void Codec<QDateTime>::write(Writer &writer, const QDateTime &value)
{
    const double time = value.isValid() ? double(value.toMSecsSinceEpoch()) : qQNaN();
    writer.block(Tag::Date, 0, &time, sizeof time);
}

QDateTime Codec<QDateTime>::read(Reader &reader)
{
    constexpr double lastDate = 8.64e15;
    const double time = reader.number();
    return std::abs(time) <= lastDate ? QDateTime::fromMSecsSinceEpoch(qint64(time)) : QDateTime();
}

void Codec<QUrl>::write(Writer &writer, const QUrl &value)
{
    writer.text(value.toString(QUrl::FullyEncoded), Tag::Url);
    writer.text(value.toString());
}

QUrl Codec<QUrl>::read(Reader &reader)
{
    QUrl url(reader.text(Tag::Url));
    if (!url.isValid())
        throw Error(QStringLiteral("RangeError"), QStringLiteral("QUrl: ") + url.errorString());
    return url;
}

void Codec<QList<double>>::write(Writer &writer, const QList<double> &values)
{
    writer.blob(Tag::Doubles, values.size(),
                {reinterpret_cast<const char *>(values.constData()),
                 values.size() * qsizetype(sizeof(double))});
}

QList<double> Codec<QList<double>>::read(Reader &reader)
{
    if (reader.peek() == Tag::List) {
        QList<double> values(reader.count(Tag::List));
        for (double &value : values)
            value = reader.number();
        return values;
    }
    QList<double> values;
    reader.blob(Tag::Doubles, [&](QByteArrayView content) {
        if (quintptr(content.data()) % alignof(double) != 0)
            throw Error(QStringLiteral("the adapter has sent misaligned numbers"));
        const auto *first = reinterpret_cast<const double *>(content.data());
        values = {first, first + content.size() / qsizetype(sizeof(double))};
    });
    return values;
}

} // namespace qtnode::detail
