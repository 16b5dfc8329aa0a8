#include "class_description.h"

#include "../bindings/bindings.h"
#include "../bridge/bridge.h"

#include <qtnode/detail/codecs/variant.h>

namespace qtnode::detail {
namespace {

QVariantMap mapOf(std::initializer_list<std::pair<const char *, QVariant>> entries)
{
    QVariantMap map;
    for (const auto &[key, value] : entries)
        map.insert(QLatin1String(key), value);
    return map;
}

QVariantMap describeValue(Bridge &bridge, const QByteArray &name, QMetaType type,
                          const QByteArray &typeName)
{
    QString description;
    QString problem = type.isValid() ? QString() : unknownTypeError(typeName).message();
    try {
        if (type.isValid())
            description = QString::fromUtf8(describeMetaType(bridge, type));
    } catch (const Error &error) {
        problem = error.message();
    }
    return mapOf({{"name", QString::fromUtf8(name)}, {"type", description}, {"problem", problem}});
}

QVariantMap describeMethod(Bridge &bridge, const QMetaMethod &method)
{
    QVariantList parameters;
    const QList<QByteArray> names = method.parameterNames();
    for (int i = 0; i < method.parameterCount(); ++i)
        parameters.append(describeValue(bridge, names.value(i), method.parameterMetaType(i),
                                        method.parameterTypeName(i)));
    return mapOf({{"name", QString::fromUtf8(method.name())},
                  {"index", method.methodIndex()},
                  {"signature", QString::fromUtf8(method.methodSignature())},
                  {"isSignal", method.methodType() == QMetaMethod::Signal},
                  {"isClone", (method.attributes() & QMetaMethod::Cloned) != 0},
                  {"parameters", parameters}});
}

void requireMember(bool isListed)
{
    if (!isListed)
        throw Error(QStringLiteral("a script has named a member that it may not use"));
}

} // namespace

Error unknownTypeError(const QByteArray &typeName)
{
    return {QStringLiteral("TypeError"),
            QStringLiteral("Qt does not know the type %1. Call qtnode::registerType for it")
                .arg(QString::fromUtf8(typeName))};
}

QVariantList describeEnums(const QMetaObject &type)
{
    QVariantList enums;
    for (int i = 0; i < type.enumeratorCount(); ++i) {
        const QMetaEnum known = type.enumerator(i);
        QVariantMap values;
        for (int key = 0; key < known.keyCount(); ++key)
            values.insert(QString::fromUtf8(known.key(key)), known.value(key));
        // Flags have a name of their own beside their enum's.
        for (const char *name : {known.name(), known.enumName()})
            enums.append(mapOf({{"name", QString::fromUtf8(name)},
                                {"isScoped", known.isScoped()},
                                {"values", values}}));
    }
    return enums;
}

QVariantMap describeClass(Bridge &bridge, const QMetaObject &type)
{
    QStringList names;
    for (const QMetaObject *base = &type; base; base = base->superClass())
        names.append(QString::fromUtf8(base->className()));

    QVariantList properties;
    for (int i = 0; i < type.propertyCount(); ++i) {
        const QMetaProperty property = type.property(i);
        if (!property.isScriptable())
            continue;
        QVariantMap description =
            describeValue(bridge, property.name(), property.metaType(), property.typeName());
        description.insert(mapOf({{"index", i}, {"writable", property.isWritable()}}));
        properties.append(description);
    }

    QVariantList methods;
    for (int i = 0; i < type.methodCount(); ++i) {
        if (type.method(i).access() == QMetaMethod::Public)
            methods.append(describeMethod(bridge, type.method(i)));
    }
    const bound::Registry *registry = bridge.bindings->instances.registry;
    const QMetaObject *base = nullptr;
    QVariant bound;
    if (const bound::LinkedClass *nearest = registry ? registry->nearest(type, &base) : nullptr) {
        bound = mapOf({{"id", nearest->id},
                       {"properties", base->propertyCount()},
                       {"methods", base->methodCount()},
                       {"isItself", base == &type}});
    }
    return mapOf({{"names", names},
                  {"bound", bound},
                  {"properties", properties},
                  {"methods", methods},
                  {"enums", describeEnums(type)}});
}

QMetaProperty scriptableProperty(const QObject *object, int index)
{
    requireMember(index >= 0 && index < object->metaObject()->propertyCount());
    const QMetaProperty property = object->metaObject()->property(index);
    requireMember(property.isScriptable());
    return property;
}

QMetaMethod publicMethod(const QObject *object, int index)
{
    requireMember(index >= 0 && index < object->metaObject()->methodCount());
    const QMetaMethod method = object->metaObject()->method(index);
    requireMember(method.access() == QMetaMethod::Public);
    return method;
}

QMetaMethod publicSignal(const QObject *object, int index)
{
    const QMetaMethod method = publicMethod(object, index);
    requireMember(method.methodType() == QMetaMethod::Signal);
    return method;
}

} // namespace qtnode::detail
