#include "../wrappers/binding.h"
#include "../wrappers/frontend.h"
#include "engine_support.h"
#include "held_objects.h"
#include "list_conversions.h"
#include "values.h"

#include <qtnode/detail/qml.h>

// Q_INIT_RESOURCE must stand outside any namespace.
static void initSupportResource()
{
    Q_INIT_RESOURCE(qtnode_qml);
}

namespace qtnode::detail {
namespace {

/// A value type knows no engine, but QML can only have got it from an object that does.
thread_local QPointer<QJSEngine> lastEngine;

QJSEngine *ownEngineOf(const QObject *object)
{
    return qjsEngine(object) ? qjsEngine(object) : qmlEngine(object);
}

/// An object knows only the first of the engines that share it. Of several that are running, one
/// has called the next, which is most likely the younger.
QJSEngine *runningEngine(QJSEngine *fallback)
{
    const QList<EngineSupport *> all = EngineSupport::all();
    if (all.isEmpty() || (all.size() == 1 && &all.first()->engine() == fallback))
        return fallback;
    for (auto support = all.rbegin(); support != all.rend(); ++support) {
        if ((*support)->isRunning())
            return &(*support)->engine();
    }
    return fallback;
}

class QmlFrontend final : public Frontend
{
public:
    QObject *engineFor(const QObject *context) const override
    {
        for (const QObject *object = context; object; object = object->parent()) {
            QJSEngine *engine = ownEngineOf(object);
            // Each engine has its own objects for statics, and those have no binding.
            if (engine && Binding::of(context))
                engine = runningEngine(&EngineSupport::of(engine).engine());
            if (engine)
                return lastEngine = engine;
        }
        // An engine may have forgotten a wrapper that another still has.
        const Binding *binding = context ? Binding::of(context) : nullptr;
        if (binding && binding->qmlClaims > 0)
            return runningEngine(nullptr);
        return context ? nullptr : lastEngine.data();
    }

    bool hasSeveralEngines() const override { return EngineSupport::all().size() > 1; }

    std::optional<QVariant> read(Reader &reader) const override
    {
        if (!needsScriptValue(reader))
            return std::nullopt;
        return QVariant::fromValue(readScriptValue(reader));
    }

    bool write(Writer &writer, const QVariant &value) const override
    {
        if (const std::optional<QObjectList> objects = itemsOfListProperty(value))
            return detail::write(writer, *objects), true;
        if (value.metaType() != QMetaType::fromType<QJSValue>())
            return false;
        const auto script = value.value<QJSValue>();
        QObject *engine = writer.qmlContext ? engineFor(writer.qmlContext) : nullptr;
        writeScriptValue(writer, engine ? engine : engineOf(script), script);
        return true;
    }

    bool raise(QObject *engine, const Error &error) const override
    {
        if (static_cast<QJSEngine *>(engine)->hasError())
            return false;
        const EngineSupport &support = EngineSupport::of(engine);
        if (!support.isRunning())
            return false;
        support.engine().throwError(support.fromError(error));
        return true;
    }

    void introduce(Reader &reader, QObject *object) const override
    {
        QJSEngine::setObjectOwnership(object, QJSEngine::objectOwnership(object));
        const Binding *binding = Binding::of(object);
        if (!binding || binding->owner == Binding::Owner::Qt) {
            static_cast<QJSEngine *>(reader.qmlEngine)->newQObject(object);
            return;
        }
        Claims &claims = EngineSupport::of(reader.qmlEngine).claims;
        // While something else holds the wrapper, its value and so its claim stay.
        if (reader.isFromMirror && binding->qmlClaims > 0 && !binding->isLeftToQml &&
            !binding->disposes && !hasSeveralEngines())
            return;
        // Also for a field's value, so that the search for holders knows of that component.
        if (!reader.qmlAsker)
            reader.qmlAsker = claims.findAsker();
        if (reader.isFromMirror || binding->disposes)
            claims.claim(object);
        else
            claims.keepFor(*reader.qmlAsker, object);
    }

    void offerToEachEngine(QObject *wrapper) const override
    {
        if (!hasSeveralEngines() || Binding::of(wrapper)->owner == Binding::Owner::Qt)
            return;
        QJSEngine::setObjectOwnership(wrapper, QJSEngine::objectOwnership(wrapper));
        for (EngineSupport *support : EngineSupport::all())
            support->claims.claim(wrapper);
    }

    bool hasScriptValue(const QObject *object) const override { return qjsEngine(object); }

    void setCollectable(QObject *object, bool collectable) const override
    {
        QJSEngine::setObjectOwnership(object, collectable ? QJSEngine::JavaScriptOwnership
                                                          : QJSEngine::CppOwnership);
    }

    void renewClaims(const QList<QPointer<QObject>> &wrappers) const override
    {
        for (QObject *wrapper : wrappers) {
            if (QJSEngine *engine = wrapper ? qjsEngine(wrapper) : nullptr)
                EngineSupport::of(engine).claims.claim(wrapper);
        }
        for (EngineSupport *support : EngineSupport::all()) {
            const QSet<const QObject *> held = findHeldObjects(support->claims.roots());
            for (QObject *wrapper : wrappers) {
                if (wrapper && held.contains(wrapper))
                    support->claims.claim(wrapper);
            }
        }
    }

    QVariant pin(QObject *object) const override
    {
        QJSEngine *engine = object->parent() ? nullptr : ownEngineOf(object);
        return engine ? QVariant::fromValue(engine->toScriptValue(object)) : QVariant();
    }
};

} // namespace

QJSEngine *engineOf(const QJSValue &value)
{
    const QJSValue prototype = value.prototype();
    if (!prototype.isObject() ||
        (lastEngine && prototype.strictlyEquals(lastEngine->newObject().prototype())))
        return lastEngine;
    // Each prototype leads to its engine's Function, and so to that engine's Qt, a QObject.
    const QString constructor = QStringLiteral("constructor");
    const QJSValue compile = prototype.property(constructor).property(constructor);
    if (const QObject *qt = compile.call({QStringLiteral("return Qt")}).call().toQObject())
        lastEngine = qjsEngine(qt);
    return lastEngine;
}

void installQml()
{
    initSupportResource();
    acceptCallableReferences();
    // Later versions of Qt do this themselves.
    if constexpr (QT_VERSION < QT_VERSION_CHECK(6, 8, 0))
        acceptArraysAsObjectLists();
    // Never destroyed, since wrappers may outlive static objects.
    static auto *const frontend = new QmlFrontend;
    Frontend::install(frontend);
}

} // namespace qtnode::detail
