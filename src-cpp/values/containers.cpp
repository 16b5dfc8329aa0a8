#include <qtnode/detail/codecs/containers.h>
#include <qtnode/detail/codecs/union.h>

#include <QtCore/QLocale>

namespace qtnode::detail {
namespace {

[[noreturn]] void throwMalformedContainer()
{
    throw Error(QStringLiteral("the adapter has sent a malformed value"));
}

template <typename Stored, typename Shown>
QVariantList numbersAs(Reader &reader)
{
    const auto numbers = read<QList<Stored>>(reader);
    QVariantList items;
    items.reserve(numbers.size());
    for (const Stored number : numbers)
        items.append(QVariant(Shown(number)));
    return items;
}

} // namespace

void readNumbers(Reader &reader, qsizetype itemSize,
                 const std::function<void *(qsizetype)> &allocate)
{
    reader.word(Tag::Numbers);
    reader.blob(Tag::Bytes, [&](QByteArrayView content) {
        if (content.size() % itemSize != 0)
            throwMalformedContainer();
        if (!content.isEmpty())
            std::memcpy(allocate(content.size() / itemSize), content.data(), content.size());
    });
}

QVariantList readNumbers(Reader &reader)
{
    if (reader.peek() == Tag::Doubles)
        return numbersAs<double, double>(reader);
    switch (Element(reader.peekWord())) {
    case Element::Int8:
        return numbersAs<qint8, int>(reader);
    case Element::Uint8:
        return numbersAs<quint8, int>(reader);
    case Element::Int16:
        return numbersAs<qint16, int>(reader);
    case Element::Uint16:
        return numbersAs<quint16, int>(reader);
    case Element::Int32:
        return numbersAs<qint32, int>(reader);
    case Element::Uint32:
        return numbersAs<quint32, double>(reader);
    case Element::Float32:
        return numbersAs<float, double>(reader);
    case Element::BigInt64:
        return numbersAs<qint64, qint64>(reader);
    case Element::BigUint64:
        return numbersAs<quint64, quint64>(reader);
    }
    throwMalformedContainer();
}

QString keyText(double key)
{
    if (qIsInf(key))
        return key > 0 ? QStringLiteral("Infinity") : QStringLiteral("-Infinity");
    return QString::number(key, 'g', QLocale::FloatingPointShortest);
}

double keyNumber(const QString &text)
{
    if (text.endsWith(u"Infinity"))
        return text.startsWith(u'-') ? -qInf() : qInf();
    return text.toDouble();
}

QByteArray describeMap(const QByteArray &keys, const QByteArray &items)
{
    return R"({"kind":"map","keys":)" + keys + R"(,"of":[)" + items + "]}";
}

size_t readChoice(Reader &reader, size_t count)
{
    const auto index = size_t(reader.word(Tag::Choice));
    if (index >= count)
        throwMalformedContainer();
    return index;
}

} // namespace qtnode::detail
