#include <qtnode/detail/codecs/containers.h>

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
