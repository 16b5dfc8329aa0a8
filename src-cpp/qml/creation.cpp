// What happens when QML makes an object, or gives a value for a struct.

#include "../bridge/bridge.h"
#include "../wrappers/binding.h"
#include "../wrappers/frontend.h"

#include <qtnode/detail/qml.h>

namespace qtnode::detail {

void complete(const Wrapper *wrapper)
{
    const Binding *binding = Binding::of(wrapper);
    // A constructor that has failed has been reported.
    if (!binding || !binding->link || !binding->bridge->isRunning())
        return;
    const std::shared_ptr<Bridge> bridge = binding->bridge;
    try {
        Call(binding->link, Op::Complete).result<void>();
    } catch (...) {
        reportCurrentError(*bridge);
    }
}

QObject *createForQml(const Wrapper *statics, TypeRef type, const Loose &arguments)
{
    MetaScope scope(statics);
    try {
        Bridge &bridge = Bridge::current();
        Call call(bridge, Op::CreateAny, keyOf(bridge, type));
        call.qmlContext = statics;
        call.isFromQml = true;
        write(call, arguments);
        Reader reader(bridge, call.run());
        reader.rethrow();
        const QSharedPointer<QObject> object = reader.instance();
        Binding *binding = Binding::of(object.data());
        const bool isNew = !std::exchange(binding->disposes, true);
        reader.qmlEngine = Frontend::instance()->engineFor(scope.context());
        if (reader.qmlEngine)
            Frontend::instance()->introduce(reader, object.data());
        if (isNew) {
            bridge.wrappers.qml.leaveToQml(binding);
            complete(static_cast<Wrapper *>(object.data()));
        }
        keepForNow(reader);
        return object.data();
    } catch (...) {
        scope.fail();
        return nullptr;
    }
}

void acceptPlainObjects(QMetaType type, bool (*convert)(const QVariant &from, void *to))
{
    // Settings finds a stored struct by its name, and asks this before it replaces a null.
    QMetaType::registerConverterFunction([](const void *, void *) { return false; }, type,
                                         QMetaType::fromType<std::nullptr_t>());
    for (const int id : {QMetaType::fromType<QJSValue>().id(), QMetaType::fromType<Object>().id(),
                         int(QMetaType::QVariantMap), int(QMetaType::QPoint),
                         int(QMetaType::QPointF), int(QMetaType::QSize), int(QMetaType::QSizeF),
                         int(QMetaType::QRect), int(QMetaType::QRectF), int(QMetaType::QVector2D),
                         int(QMetaType::QVector3D), int(QMetaType::QVector4D)}) {
        // The vectors are Qt Gui's.
        if (!QMetaType::isRegistered(id))
            continue;
        const QMetaType from(id);
        QMetaType::registerConverterFunction(
            [from, type, convert](const void *source, void *target) {
                const QVariant given(from, source);
                const bool isDone = convert(given, target);
                if (isDone)
                    noteConversion(type, target, given);
                noteFailedConversion(isDone ? nullptr : target);
                return isDone;
            },
            from, type);
    }
}

} // namespace qtnode::detail
