#include "held_objects.h"

#include <qtnode/detail/wrapper.h>
#include <qtnode/item_model.h>

#include <QtCore/QMetaProperty>
#include <QtCore/QPointer>
#include <QtCore/QThread>
#include <QtQml/QQmlListReference>

namespace qtnode::detail {
namespace {

bool isWrapperClass(const QMetaObject *type)
{
    return type && (type->inherits(&Wrapper::staticMetaObject) ||
                    type->inherits(&ItemModel::staticMetaObject));
}

bool isList(QMetaType type)
{
    return type.flags() & QMetaType::IsQmlList;
}

/// Reading a C++ property may make an object or cost time, so only the likely ones are read.
QList<QMetaProperty> propertiesToRead(const QMetaObject &type)
{
    const QMetaObject *native = &type;
    while (QByteArrayView(native->className()).contains("_QML"))
        native = native->superClass();

    QList<QMetaProperty> properties;
    // The graph knows what a wrapper's own properties hold.
    for (int i = isWrapperClass(native) ? native->propertyCount() : 0; i < type.propertyCount();
         ++i) {
        const QMetaProperty property = type.property(i);
        // What it names is looked at where that is declared.
        if (property.isAlias())
            continue;
        const QMetaType kind = property.metaType();
        const QByteArrayView name = property.name();
        const bool isPointer = kind.flags() & QMetaType::PointerToQObject;
        const bool mayHold = isPointer || isList(kind) || kind.id() == QMetaType::QVariant ||
                             kind.id() == QMetaType::QVariantList;
        const bool isLikely = i >= native->propertyCount() || name == "model" ||
                              name == "sourceModel" || name == "target";
        if (isPointer ? isWrapperClass(kind.metaObject()) ||
                            (isLikely &&
                             (i < native->propertyCount() || kind.id() == QMetaType::QObjectStar))
                      : mayHold && isLikely)
            properties.append(property);
    }
    return properties;
}

class Search
{
public:
    QSet<const QObject *> run(const QList<QObject *> &roots)
    {
        for (QObject *root : roots) {
            while (root->parent())
                root = root->parent();
            enter(root);
        }
        while (!m_work.isEmpty()) {
            if (QObject *object = m_work.takeLast())
                look(object);
        }
        return m_held;
    }

private:
    void enter(QObject *object)
    {
        if (object && object->thread() == QThread::currentThread() && !m_entered.contains(object)) {
            m_entered.insert(object);
            m_work.append(object);
        }
    }

    void look(QObject *object)
    {
        for (QObject *child : object->children())
            enter(child);
        // By name, since QML gives each of its objects a meta-object of its own.
        const QMetaObject &type = *object->metaObject();
        const QByteArray key = type.className() + QByteArray::number(type.propertyCount());
        auto indexes = m_properties.find(key);
        if (indexes == m_properties.end()) {
            indexes = m_properties.insert(key, {});
            for (const QMetaProperty &property : propertiesToRead(type))
                indexes->append(property.propertyIndex());
        }
        for (const int index : std::as_const(*indexes))
            note(type.property(index).read(object));
        // A view's delegates have no QObject parent.
        if (object->inherits("QQuickItem")) {
            const QQmlListReference items(object, "children");
            for (qsizetype i = 0; i < items.count(); ++i)
                enter(items.at(i));
        }
        if (object->inherits("QQmlListModel"))
            noteRows(*static_cast<QAbstractItemModel *>(object));
    }

    void noteRows(const QAbstractItemModel &model)
    {
        const QList<int> roles = model.roleNames().keys();
        for (int row = 0; row < model.rowCount(); ++row) {
            for (const int role : roles) {
                const QVariant value = model.index(row, 0).data(role);
                // Of the objects in a row, only a nested list is known to be alive.
                if (note(value); value.metaType().metaObject() == model.metaObject())
                    enter(value.value<QObject *>());
            }
        }
    }

    /// A plain pointer may dangle, so it is never followed.
    void note(const QVariant &value)
    {
        const QMetaType type = value.metaType();
        if (type.flags() & QMetaType::PointerToQObject) {
            m_held.insert(*static_cast<QObject *const *>(value.constData()));
        } else if (isList(type)) {
            const QQmlListReference list(value);
            for (qsizetype i = 0; list.canAt() && i < list.count(); ++i)
                m_held.insert(list.at(i));
        } else if (type == QMetaType::fromType<QQmlListReference>()) {
            m_held.insert(value.value<QQmlListReference>().object());
        } else if (type.id() == QMetaType::QVariantList) {
            for (const QVariant &item : *static_cast<const QVariantList *>(value.constData()))
                note(item);
        } else if (type.id() == QMetaType::QVariantMap) {
            for (const QVariant &item : *static_cast<const QVariantMap *>(value.constData()))
                note(item);
        } else if (type == QMetaType::fromType<QObjectList>()) {
            for (const QObject *item : *static_cast<const QObjectList *>(value.constData()))
                m_held.insert(item);
        }
    }

    QSet<const QObject *> m_held;
    QSet<const QObject *> m_entered;
    QList<QPointer<QObject>> m_work;
    QHash<QByteArray, QList<int>> m_properties;
};

} // namespace

QSet<const QObject *> findHeldObjects(const QList<QObject *> &roots)
{
    return Search().run(roots);
}

} // namespace qtnode::detail
