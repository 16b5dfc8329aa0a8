// Hand-written gadgets and enums, as far as Qt's meta-object system describes them.

#include "../bindings/bindings.h"
#include "../bridge/bridge.h"
#include "core_types.h"
#include "iterables.h"
#include "qt_values.h"
#include "registered_types.h"

#include <qtnode/object.h>

#include <QtCore/QMetaProperty>

namespace qtnode::detail {
namespace {

bool isGadgetType(QMetaType type)
{
    return (type.flags() & QMetaType::IsGadget) && type.metaObject() &&
           type.metaObject()->propertyCount() > 0;
}

/// The item type of a list, or of a map with string keys.
QMetaType itemTypeOf(QMetaType type)
{
    // Making a value may abort, as that of a QPixmap does if there is no QGuiApplication.
    if (!QMetaType::canConvert(type, QMetaType::fromType<MapView>()) &&
        !QMetaType::canConvert(type, QMetaType::fromType<ListView>()))
        return {};
    const QVariant empty(type);
    if (empty.canConvert<MapView>()) {
        const auto map = empty.value<MapView>().metaContainer();
        return map.keyMetaType().id() == QMetaType::QString ? map.mappedMetaType() : QMetaType();
    }
    if (empty.canConvert<ListView>())
        return empty.value<ListView>().metaContainer().valueMetaType();
    return {};
}

QByteArray describeEnum(QMetaType type)
{
    const QByteArray fullName(type.name());
    const QByteArray name = fullName.mid(fullName.lastIndexOf(':') + 1);
    const QMetaObject *scope = type.metaObject();
    const QMetaEnum known = scope ? scope->enumerator(scope->indexOfEnumerator(name)) : QMetaEnum();
    // Compilers disagree on whether an enum is signed.
    if (!known.isValid() || known.isFlag())
        return R"({"kind":"int","min":-2147483648,"max":4294967295})";
    QList<QByteArray> values;
    for (int i = 0; i < known.keyCount(); ++i) {
        const QByteArray value = QByteArray::number(known.value(i));
        values.append('[' + value + ',' + value + ']');
    }
    return R"({"kind":"enum","name":")" + name + R"(","values":[)" + values.join(',') + "]}";
}

QByteArray describeWithin(Bridge &bridge, QMetaType type, const QList<QMetaType> &enclosing);

QByteArray describePlain(Bridge &bridge, QMetaType type, QList<QMetaType> enclosing)
{
    if (const auto registered = registeredType(type); registered && registered->describe)
        return registered->describe(bridge);
    if (isQtValueType(type))
        return describeQtValue(type);
    if ((type.flags() & QMetaType::PointerToQObject) && type.metaObject())
        return describeObject(*type.metaObject());
    if (type.id() == QMetaType::QVariant)
        return describe<QVariant>(bridge);
    if (QByteArray known; CoreTypes::describe(bridge, type, known))
        return known;
    if (type.flags() & QMetaType::IsEnumeration)
        return describeEnum(type);
    if (isGadgetType(type)) {
        const QByteArray name = R"("name":")" + QByteArray(type.name()) + '"';
        if (enclosing.contains(type))
            return R"({"kind":"enclosing",)" + name + '}';
        enclosing.append(type);
        QList<QByteArray> fields;
        for (int i = 0; i < type.metaObject()->propertyCount(); ++i) {
            const QMetaProperty property = type.metaObject()->property(i);
            if (property.isWritable()) {
                fields.append(R"({"name":")" + QByteArray(property.name()) + R"(","type":)" +
                              describeWithin(bridge, property.metaType(), enclosing) + '}');
            }
        }
        return R"({"kind":"struct",)" + name + R"(,"fields":[)" + fields.join(',') + "]}";
    }
    if (const QMetaType item = itemTypeOf(type); item.isValid()) {
        const bool isMap = QVariant(type).canConvert<MapView>();
        return describeAs(isMap ? "record" : "list", {describeWithin(bridge, item, enclosing)});
    }
    throw Error(
        QStringLiteral("TypeError"),
        QStringLiteral("Qt's meta-object system does not describe %1. Give it Q_PROPERTY "
                       "members, or call qtnode::registerType for it")
            .arg(QString::fromUtf8((enclosing.isEmpty() ? type : enclosing.last()).name())));
}

/// An object of a bound class may stand for its plain form, and some classes have no other.
QByteArray describeWithin(Bridge &bridge, QMetaType type, const QList<QMetaType> &enclosing)
{
    const bound::LinkedClass *bound = bridge.bindings->classOf(type);
    if (!bound)
        return describePlain(bridge, type, enclosing);
    QByteArray plain;
    try {
        plain = describePlain(bridge, type, enclosing);
    } catch (const Error &) { // NOLINT(bugprone-empty-catch): it has no plain form
    }
    const QByteArray description =
        R"({"kind":"bound","name":")" + QByteArray(bound->name) + R"(","of":[)" + plain + "]}";
    return (type.flags() & QMetaType::IsPointer) ? describeAs("optional", {description})
                                                 : description;
}

/// Only a script that writes to the wire itself gets a value past the adapter's checks.
[[noreturn]] void throwUnreadable(QMetaType type)
{
    throw Error(QStringLiteral("TypeError"),
                QStringLiteral("a value cannot be read as ") +
                    QString::fromUtf8(type.isValid() ? type.name() : "an unknown type"));
}

template <typename Iterable>
Iterable viewOf(QVariant &container)
{
    if (!container.canView<Iterable>())
        throwUnreadable(container.metaType());
    return container.view<Iterable>();
}

} // namespace

QByteArray describeMetaType(Bridge &bridge, QMetaType type)
{
    return describeWithin(bridge, type, {});
}

QVariant readMetaType(Reader &reader, QMetaType type)
{
    if (!type.isValid())
        throwUnreadable(type);
    if (type.id() == QMetaType::QVariant)
        return read<QVariant>(reader);
    if (reader.peek() == Tag::Bound)
        return reader.bridge().bindings->read(reader, type);
    if ((type.flags() & QMetaType::IsPointer) && reader.bridge().bindings->classOf(type) &&
        skipAbsent(reader))
        return QVariant(type);
    if (const auto registered = registeredType(type); registered && registered->read)
        return registered->read(reader);
    if (isQtValueType(type))
        return readQtValue(reader, type);
    if ((type.flags() & QMetaType::PointerToQObject) && type.metaObject()) {
        const QObject *object = readObject(reader, *type.metaObject());
        return QVariant(type, static_cast<const void *>(&object));
    }
    if (type.flags() & QMetaType::IsEnumeration)
        return enumFrom(readInteger(reader), type);
    const Reader::Nested nested(reader);
    QVariant value(type);
    if (isGadgetType(type)) {
        const QMetaObject &gadget = *type.metaObject();
        for (qsizetype count = reader.count(Tag::Map); count > 0; --count) {
            const QMetaProperty field =
                gadget.property(gadget.indexOfProperty(reader.text().toUtf8()));
            field.writeOnGadget(value.data(), readMetaType(reader, field.metaType()));
        }
    } else if (reader.peek() == Tag::List) {
        auto items = viewOf<ListView>(value);
        for (qsizetype count = reader.count(Tag::List); count > 0; --count)
            addItem(items, readMetaType(reader, items.metaContainer().valueMetaType()));
    } else if (reader.peek() == Tag::Map) {
        auto entries = viewOf<MapView>(value);
        for (qsizetype count = reader.count(Tag::Map); count > 0; --count) {
            const QString key = reader.text();
            entries.setValue(key, readMetaType(reader, entries.metaContainer().mappedMetaType()));
        }
    } else {
        // An empty QUrl is a value too.
        value = type.id() == QMetaType::QUrl ? QUrl(reader.text(Tag::Url)) : read<QVariant>(reader);
        if (!value.convert(type))
            throwUnreadable(type);
    }
    return value;
}

} // namespace qtnode::detail
