#include "engine_support.h"

#include "../bridge/bridge.h"
#include "../bridge/services.h"

namespace qtnode::detail {
namespace {

/// A plain pointer, since an engine may outlive the thread's variables.
thread_local QList<EngineSupport *> *supports = nullptr;

} // namespace

QJSValue evaluateResource(QJSEngine &engine, const QString &path)
{
    return engine.evaluate(QString::fromUtf8(readResource(path)), QStringLiteral("qrc:") + path);
}

EngineSupport::EngineSupport(QJSEngine &engine) : QObject(&engine), m_engine(engine)
{
    if (!supports)
        supports = new QList<EngineSupport *>;
    supports->append(this);
    m_functions = evaluateResource(engine, QStringLiteral("/qtnode/support.js"))
                      .call({engine.newQObject(this)});
    if constexpr (QT_VERSION >= QT_VERSION_CHECK(6, 9, 0))
        call("mendUnshift", {engine.toScriptValue(QList<int>())});
}

EngineSupport::~EngineSupport()
{
    if (supports && supports->removeOne(this) && supports->isEmpty())
        delete std::exchange(supports, nullptr);
}

EngineSupport &EngineSupport::of(QObject *engine)
{
    for (EngineSupport *support : all()) {
        if (&support->m_engine == engine)
            return *support;
    }
    return *new EngineSupport(*static_cast<QJSEngine *>(engine));
}

QList<EngineSupport *> EngineSupport::all()
{
    return supports ? *supports : QList<EngineSupport *>();
}

References &EngineSupport::references()
{
    if (!m_references)
        m_references = new References(m_engine, this);
    return *m_references;
}

QJSValue EngineSupport::originOf(const QJSValue &function) const
{
    return m_references ? m_references->originOf(function) : function;
}

bool EngineSupport::isRunning() const
{
    // A call would swallow the error that the running code has yet to see.
    return m_engine.hasError() || call("isRunning").toBool();
}

QJSValue EngineSupport::call(const char *function, const QJSValueList &args) const
{
    return m_functions.property(QLatin1String(function)).call(args);
}

void EngineSupport::giveListsArrayMethods(const QVariant &list)
{
    if (!m_engine.hasError() && !std::exchange(m_listsHaveMethods, true))
        call("giveListsArrayMethods", {m_engine.toScriptValue(list)});
}

QJSValue EngineSupport::fromError(const Error &error) const
{
    const std::optional<Error> cause = error.cause();
    return call("error", {error.name(), error.message(), error.stack(), error.code(),
                          cause ? fromError(*cause) : QJSValue()});
}

Error EngineSupport::toError(const QJSValue &thrown, int depth)
{
    constexpr int maxCauses = 16;
    if (!thrown.isError())
        return Error(thrown.toString());
    const auto text = [&](const char *name) {
        const QJSValue value = thrown.property(QLatin1String(name));
        return value.isUndefined() ? QString() : value.toString();
    };
    const QJSValue cause = thrown.property(QStringLiteral("cause"));
    const QString nodeStack = text("nodeStack");
    return {text("name"), text("message"), nodeStack.isEmpty() ? text("stack") : nodeStack,
            text("code"),
            cause.isUndefined() || depth == maxCauses ? std::nullopt
                                                      : std::optional(toError(cause, depth + 1))};
}

void EngineSupport::reportRejection(const QJSValue &reason) const
{
    if (Bridge *bridge = Bridge::existing())
        bridge->report(toError(reason));
}

} // namespace qtnode::detail
