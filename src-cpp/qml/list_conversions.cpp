// Between the forms that a list of objects takes in Qt.

#include "list_conversions.h"

#include "../values/conversions.h"

#include <qtnode/detail/qml.h>

#include <QtQml/QJSValue>
#include <QtQml/QQmlListReference>

namespace qtnode::detail {
namespace {

using ListProperty = QQmlListProperty<QObject>;

bool convertToObjects(const QVariant &source, QObjectList &objects)
{
    objects.clear();
    for (const QVariant &item : source.toList()) {
        if (!item.isNull() && !item.canConvert<QObject *>())
            return false;
        objects.append(item.value<QObject *>());
    }
    return true;
}

/// A list on its way from setProperty() to the property.
thread_local QObjectList givenList;

bool convertToListProperty(const QVariant &source, void *target)
{
    if (!convertToObjects(source, givenList))
        return false;
    *static_cast<ListProperty *>(target) = {nullptr, &givenList};
    return true;
}

} // namespace

QObjectList itemsOf(ListProperty list)
{
    QObjectList items;
    for (qsizetype i = 0; list.count && list.at && i < list.count(&list); ++i)
        items.append(list.at(&list, i));
    return items;
}

std::optional<QObjectList> itemsOfListProperty(const QVariant &value)
{
    if (value.metaType().flags() & QMetaType::IsQmlList)
        return itemsOf(*static_cast<const ListProperty *>(value.constData()));
    if (value.metaType() != QMetaType::fromType<QQmlListReference>())
        return std::nullopt;
    const auto list = value.value<QQmlListReference>();
    QObjectList items;
    for (qsizetype i = 0; list.canCount() && list.canAt() && i < list.count(); ++i)
        items.append(list.at(i));
    return items;
}

void acceptObjectLists(QMetaType type)
{
    const QMetaType variants = QMetaType::fromType<QVariantList>();
    if (QMetaType::hasRegisteredConverterFunction(type, variants))
        return;
    QMetaType::registerConverterFunction(
        [](const void *source, void *target) {
            QVariantList items;
            for (QObject *item : itemsOf(*static_cast<const ListProperty *>(source)))
                items.append(QVariant::fromValue(item));
            *static_cast<QVariantList *>(target) = items;
            return true;
        },
        type, variants);
    for (const QMetaType from : {variants, QMetaType::fromType<QObjectList>()}) {
        QMetaType::registerConverterFunction(
            [from](const void *source, void *target) {
                return convertToListProperty(QVariant(from, source), target);
            },
            from, type);
    }
}

void acceptArraysAsObjectLists()
{
    const QMetaType objects = QMetaType::fromType<QObjectList>();
    addConverter(QMetaType::fromType<QVariantList>(), objects,
                 [](const void *source, void *target) {
                     return convertToObjects(*static_cast<const QVariantList *>(source),
                                             *static_cast<QObjectList *>(target));
                 });
    addConverter(QMetaType::fromType<QJSValue>(), objects, [](const void *source, void *target) {
        const auto &array = *static_cast<const QJSValue *>(source);
        return array.isArray() &&
               convertToObjects(array.toVariant(), *static_cast<QObjectList *>(target));
    });
}

} // namespace qtnode::detail
