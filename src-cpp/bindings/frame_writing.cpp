// From the values of C++ to a script's.

#include "../bridge/bridge.h"
#include "frame.h"
#include "outgoing.h"

#include <qtnode/detail/call.h>

namespace qtnode::detail::bound {
namespace {

qint64 integerAt(const Type &type, const void *value)
{
    const auto load = [value](auto number) {
        std::memcpy(&number, value, sizeof number);
        return qint64(number);
    };
    const bool isUnsigned = type.flags & Type::Unsigned;
    if (type.size == 4)
        return isUnsigned ? load(quint32()) : load(qint32());
    if (type.size == 2)
        return isUnsigned ? load(quint16()) : load(qint16());
    if (type.size == 1)
        return isUnsigned ? load(quint8()) : load(qint8());
    return load(qint64());
}

void writeInteger(const Type &type, qint64 value, Writer &writer)
{
    const bool isUnsigned = type.flags & Type::Unsigned;
    // A size or an id is a number, unless that would round it.
    if (type.kind == Kind::BigInt || !isExactInQml(value) || (isUnsigned && value < 0))
        writer.block(Tag::BigInt, isUnsigned, &value, sizeof value);
    else if (value == qint32(value))
        writer.word(Tag::Int, qint32(value));
    else
        writer.number(double(value));
}

} // namespace

void Frame::write(const Type &type, const void *value, Writer &writer)
{
    const auto outgoing = [&] { return Outgoing{m_all, writer, source, isLending, isPlain}; };
    switch (type.kind) {
    case Kind::Bool:
        return writer.word(Tag::Boolean, *static_cast<const bool *>(value));
    case Kind::Int:
    case Kind::BigInt:
        return writeInteger(type, integerAt(type, value), writer);
    case Kind::Real:
        return writer.number(type.size == sizeof(float) ? *static_cast<const float *>(value)
                                                        : *static_cast<const double *>(value));
    case Kind::String:
        return writer.text(*static_cast<const QString *>(value));
    case Kind::StdString:
        return writer.text(QString::fromStdString(*static_cast<const std::string *>(value)));
    case Kind::Bytes:
        return detail::write(writer, *static_cast<const QByteArray *>(value));
    case Kind::Variant:
        return outgoing().variant(*static_cast<const QVariant *>(value));
    case Kind::Meta:
        return detail::write(writer, QVariant(metaTypeOf(type), value));
    case Kind::Value:
        return outgoing().copy(classOf(type), value);
    case Kind::Reference:
        return outgoing().pointer(classOf(type), const_cast<void *>(value), type.flags);
    case Kind::Pointer:
        return outgoing().pointer(classOf(type), *static_cast<void *const *>(value), type.flags);
    case Kind::Object:
        return writeObject(writer, *static_cast<QObject *const *>(value));
    case Kind::Shared:
        return outgoing().shared(classOf(type), *static_cast<const std::shared_ptr<void> *>(value));
    case Kind::Written:
        return (*static_cast<const Written *>(value))(writer);
    case Kind::Void:
    case Kind::Function:
        return writer.word(Tag::Undefined);
    default:
        return writeContainer(type, value, writer);
    }
}

void Frame::writeContainer(const Type &type, const void *container, Writer &writer)
{
    using Parts = const void *const *;
    const auto forEach = [&](auto visit) {
        const auto call = [](void *self, Parts parts) {
            (*static_cast<decltype(visit) *>(self))(parts);
        };
        static_cast<const Container *>(type.detail)->forEach(container, call, &visit);
    };
    int count = 0;
    forEach([&](Parts) { ++count; });
    const Type &first = partOf(type, 0);
    if (isPlain && type.kind == Kind::List && first.kind == Kind::Real && first.size == 8) {
        QList<double> numbers;
        forEach([&](Parts parts) { numbers.append(*static_cast<const double *>(parts[0])); });
        return detail::write(writer, numbers);
    }
    const bool hasNames =
        type.kind == Kind::Map &&
        (first.kind == Kind::String || first.kind == Kind::StdString || first.kind == Kind::Int);
    if (type.kind == Kind::List || type.kind == Kind::Map)
        writer.word(hasNames ? Tag::Map : Tag::List, count);
    else if (count == 0)
        writer.word(Tag::Undefined);
    forEach([&](Parts parts) {
        if (type.kind == Kind::Tuple || (type.kind == Kind::Map && !hasNames))
            writer.word(Tag::List, type.partCount);
        for (int i = 0; i < type.partCount; ++i) {
            if (i == 0 && hasNames && first.kind == Kind::Int)
                writer.text(QString::number(integerAt(first, parts[0])));
            else if (parts[i])
                write(partOf(type, i), parts[i], writer);
        }
    });
}

} // namespace qtnode::detail::bound
