#include "qt_values.h"

#include <qtnode/detail/codecs/scalars.h>
#include <qtnode/detail/codecs/variant.h>

#include <QtCore/QRect>

namespace qtnode::detail {
namespace {

constexpr const char *geometryFields[] = {"x", "y", "width", "height"};

const QtType &qtTypeOf(QMetaType type)
{
    return *std::find_if(std::begin(qtTypes), std::end(qtTypes),
                         [id = type.id()](const QtType &row) { return row.id == id; });
}

bool isText(QMetaType type)
{
    return qtTypeOf(type).count == 0;
}

template <typename Visit>
auto withInteger(qsizetype size, bool isUnsigned, Visit visit)
{
    // NOLINTBEGIN(bugprone-branch-clone): the branches differ in their types.
    if (size == 1)
        return isUnsigned ? visit(quint8()) : visit(qint8());
    if (size == 2)
        return isUnsigned ? visit(quint16()) : visit(qint16());
    return size == 4 ? visit(qint32()) : visit(qint64());
    // NOLINTEND(bugprone-branch-clone)
}

} // namespace

bool isQtValueType(QMetaType type)
{
    return isQtTypeId(type.id());
}

QMetaType qtValueType(int row)
{
    return size_t(row) < std::size(qtTypes) ? QMetaType(qtTypes[row].id) : QMetaType();
}

bool writeVector(Writer &writer, const QVariant &value)
{
    const int id = value.typeId();
    if (id != QMetaType::QVector2D && id != QMetaType::QVector3D && id != QMetaType::QVector4D)
        return false;
    // Each is its coordinates and no more, which spares the core Qt Gui.
    const auto count = int(value.metaType().sizeOf() / sizeof(float));
    writer.word(Tag::Map, count);
    for (int i = 0; i < count; ++i) {
        writer.text(QLatin1String("xyzw").sliced(i, 1));
        writer.number(static_cast<const float *>(value.constData())[i]);
    }
    return true;
}

QByteArray describeQtValue(QMetaType type)
{
    if (isText(type))
        return describeAs("string");
    const QtType &geometry = qtTypeOf(type);
    QList<QByteArray> fields;
    for (int i = geometry.first; i < geometry.first + geometry.count; ++i) {
        fields.append(R"({"name":")" + QByteArray(geometryFields[i]) + R"(","type":)" +
                      describeAs(geometry.isWhole ? "int" : "number") + '}');
    }
    return R"({"kind":"struct","name":")" + QByteArray(type.name()) + R"(","fields":[)" +
           fields.join(',') + "]}";
}

void writeQtValue(Writer &writer, const QVariant &value)
{
    const QMetaType type = value.metaType();
    if (isText(type)) {
        // Qt would spell an invalid colour as black.
        const bool isUnset = type.id() == QMetaType::QColor && value == QVariant(type);
        return writer.text(isUnset ? QString() : value.toString());
    }
    const QtType &geometry = qtTypeOf(type);
    const QRectF rect =
        geometry.count == 4 ? value.toRectF() : QRectF(value.toPointF(), value.toSizeF());
    const double numbers[] = {rect.x(), rect.y(), rect.width(), rect.height()};
    writer.word(Tag::Map, geometry.count);
    for (int i = geometry.first; i < geometry.first + geometry.count; ++i) {
        writer.text(geometryFields[i]);
        writer.number(numbers[i]);
    }
}

QVariant readQtValue(Reader &reader, QMetaType type)
{
    if (reader.peek() == Tag::QtValue)
        reader.word(Tag::QtValue);
    if (!type.isValid())
        throw Error(QStringLiteral("TypeError"), QStringLiteral("a Color needs Qt Gui"));
    if (isText(type)) {
        const QString text = reader.text();
        if (type.id() == QMetaType::QChar && text.size() == 1)
            return text.front();
        QVariant value(text);
        if (text.isEmpty() || value.convert(type))
            return text.isEmpty() ? QVariant(type) : value;
        throw Error(QStringLiteral("RangeError"),
                    QStringLiteral("'%1' is no %2").arg(text, QString::fromUtf8(type.name())));
    }
    const QtType &geometry = qtTypeOf(type);
    double numbers[4] = {};
    reader.word(Tag::Map);
    for (int i = geometry.first; i < geometry.first + geometry.count; ++i) {
        reader.text();
        numbers[i] = reader.number();
    }
    const QRectF rect(numbers[0], numbers[1], numbers[2], numbers[3]);
    QVariant value = geometry.count == 4   ? QVariant(rect)
                     : geometry.first == 0 ? QVariant(rect.topLeft())
                                           : QVariant(rect.size());
    value.convert(type);
    return value;
}

qint64 integerOf(const QVariant &enumOrFlags)
{
    const QMetaType type = enumOrFlags.metaType();
    return withInteger(type.sizeOf(), type.flags() & QMetaType::IsUnsignedEnumeration,
                       [&](auto value) {
                           std::memcpy(&value, enumOrFlags.constData(), sizeof value);
                           return qint64(value);
                       });
}

QVariant enumFrom(qint64 value, QMetaType type)
{
    QVariant result = withInteger(type.sizeOf(), false, [&](auto narrow) {
        narrow = decltype(narrow)(value);
        return QVariant(type, &narrow);
    });
    if (type.sizeOf() >= 4 || integerOf(result) == value)
        return result;
    throw Error(
        QStringLiteral("RangeError"),
        QStringLiteral("%1 does not fit a %2").arg(value).arg(QString::fromUtf8(type.name())));
}

} // namespace qtnode::detail
