#include "../bindings/bindings.h"
#include "../bridge/bridge.h"
#include "../wrappers/frontend.h"
#include "core_types.h"
#include "iterables.h"
#include "qt_values.h"
#include "registered_types.h"

#include <qtnode/detail/codecs/generated.h>
#include <qtnode/detail/wrapper.h>
#include <qtnode/object.h>

#include <QtCore/QJsonValue>
#include <QtCore/QMetaProperty>

namespace qtnode::detail {
namespace {

void writeGadget(Writer &writer, const QMetaObject &gadget, const void *value)
{
    const Writer::Nested nested(writer, Tag::Map, gadget.propertyCount());
    for (int i = 0; i < gadget.propertyCount(); ++i) {
        const QMetaProperty property = gadget.property(i);
        writer.text(property.name());
        write(writer, property.readOnGadget(value));
    }
}

void writeEntries(Writer &writer, const MapView &entries)
{
    const Writer::Nested nested(writer, Tag::Map, entries.size());
    for (auto entry = entries.begin(); entry != entries.end(); ++entry) {
        writer.text(entry.key().toString());
        write<QVariant>(writer, entry.value());
    }
}

/// What `variant()` has made in a script.
QVariant readTyped(Reader &reader)
{
    reader.word(Tag::QtValue);
    const auto name = detail::read<QString>(reader);
    auto value = detail::read<QVariant>(reader);
    const QMetaType type = QMetaType::fromName(name.toUtf8());
    const bool isKnown = type.isValid() && type.id() < QMetaType::User && type.sizeOf() > 0;
    if (isKnown && value.isNull())
        return QVariant(type);
    if (isKnown && value.convert(type))
        return value;
    throw Error(QStringLiteral("TypeError"),
                QStringLiteral("variant: the value cannot become a %1").arg(name));
}

} // namespace

void Codec<QVariant>::write(Writer &writer, const QVariant &value)
{
    const QMetaType type = value.metaType();
    if (!type.isValid())
        return writer.word(Tag::Undefined);
    if (writer.isFromQml && type == QMetaType::fromType<QList<double>>())
        return detail::write(writer, value.toList());
    // A program may have registered a form of its own for this one.
    if (const auto own =
            type.id() == QMetaType::QRegularExpression ? registeredType(type) : std::nullopt)
        return own->write(writer, value.constData());
    if (CoreTypes::write(writer, value) ||
        TypeList<QVariantList, QVariantMap, std::nullptr_t>::write(writer, value))
        return;
    if (const auto registered = registeredType(type))
        return registered->write(writer, value.constData());
    if (isQtValueType(type))
        return writeQtValue(writer, value);
    if (writeVector(writer, value))
        return;
    if (const ValueInfo *generated = writer.bridge().types.valueInfo(type))
        return generated->write(writer, value.constData());
    if (Frontend::instance() && Frontend::instance()->write(writer, value))
        return;

    if (type.flags() & (QMetaType::PointerToQObject | QMetaType::SharedPointerToQObject))
        return writeObject(writer, value.value<QObject *>());
    if (type.flags() & QMetaType::IsEnumeration)
        return writer.number(double(integerOf(value)));
    if (const QMetaObject *gadget = type.metaObject();
        gadget && (type.flags() & QMetaType::IsGadget) && gadget->propertyCount() > 0)
        return writeGadget(writer, *gadget, value.constData());
    if (type.id() == QMetaType::QJsonValue || type.id() == QMetaType::QJsonObject ||
        type.id() == QMetaType::QJsonArray)
        return write(writer, QJsonValue::fromVariant(value).toVariant());
    if (value.canConvert<MapView>()) {
        const auto entries = value.value<MapView>();
        if (entries.metaContainer().keyMetaType() == QMetaType::fromType<QString>())
            return writeEntries(writer, entries);
    } else if (value.canConvert<ListView>()) {
        const auto items = value.value<ListView>();
        const Writer::Nested nested(writer, Tag::List, items.size());
        for (const QVariant &item : items)
            write(writer, item);
        return;
    }
    if (writer.bridge().bindings->write(writer, value))
        return;
    throw Error(QStringLiteral("TypeError"),
                QStringLiteral("a %1 cannot cross to JavaScript. See qtnode::registerType")
                    .arg(QString::fromUtf8(type.name())));
}

QVariant Codec<QVariant>::read(Reader &reader)
{
    const auto as = [&](const auto &type) {
        return QVariant::fromValue(detail::read<std::decay_t<decltype(type)>>(reader));
    };
    const Reader::Nested nested(reader);
    const Tag tag = reader.peek();
    if (reader.qmlEngine && tag >= Tag::List) {
        if (std::optional<QVariant> value = Frontend::instance()->read(reader))
            return *std::move(value);
    }
    switch (tag) {
    case Tag::Undefined:
        return reader.word(tag), QVariant();
    case Tag::Null:
        return reader.word(tag), QVariant::fromValue(nullptr);
    case Tag::Int:
        return as(int());
    case Tag::Double:
        return as(double());
    case Tag::BigInt:
        return as(qint64());
    case Tag::Doubles:
        return reader.qmlEngine ? as(QVariantList()) : as(QList<double>());
    case Tag::Numbers:
    case Tag::List:
        return as(QVariantList());
    case Tag::Choice:
        return reader.word(tag), as(QVariant());
    case Tag::Live: {
        QVariant copy;
        readCopyOfLive(reader, &copy, [](Reader &inner, void *target) {
            *static_cast<QVariant *>(target) = read(inner);
        });
        return copy;
    }
    case Tag::Map:
        return as(QVariantMap());
    case Tag::Named:
        return reader.bridge().types.valueInfo(reader.peekWord()).read(reader);
    case Tag::Instance: {
        const QSharedPointer<QObject> object = reader.instance();
        return reader.qmlEngine ? QVariant::fromValue(object.data()) : QVariant::fromValue(object);
    }
    case Tag::Promise:
    case Tag::Stream:
        return as(QFuture<QVariant>());
    case Tag::Host: {
        QObject *object = readObject(reader, QObject::staticMetaObject);
        return object ? QVariant::fromValue(object) : QVariant::fromValue(nullptr);
    }
    case Tag::Bound:
        return reader.bridge().bindings->read(reader, {});
    case Tag::QtValue:
        return reader.peekWord() < 0 ? readTyped(reader)
                                     : readQtValue(reader, qtValueType(reader.peekWord()));
    default:
        QVariant value;
        return CoreTypes::read(reader, value) ? value : as(Object());
    }
}

} // namespace qtnode::detail
