#pragma once

#include "claims.h"
#include "references.h"

#include <qtnode/error.h>

#include <QtQml/QJSEngine>

namespace qtnode::detail {

QJSValue evaluateResource(QJSEngine &engine, const QString &path);

/// The functions of support.js in one QML engine. It is that engine's child.
class EngineSupport final : public QObject
{
    Q_OBJECT

public:
    static EngineSupport &of(QObject *engine);
    /// Those of this thread, oldest first.
    static QList<EngineSupport *> all();
    ~EngineSupport() override;
    Q_DISABLE_COPY_MOVE(EngineSupport)

    QJSEngine &engine() const { return m_engine; }
    /// Made for the first reference, since it slows the engine's other QVariants down.
    References &references();
    /// The reference behind a function, or else the function.
    QJSValue originOf(const QJSValue &function) const;
    QJSValue call(const char *function, const QJSValueList &args = {}) const;
    /// Whether code of this engine is on the stack.
    bool isRunning() const;
    /// Qt 6.4's list properties have only `push`. `list` is any of them.
    void giveListsArrayMethods(const QVariant &list);
    QJSValue fromError(const Error &error) const;
    /// The error for anything that QML code has thrown.
    static Error toError(const QJSValue &thrown, int depth = 0);

    Q_INVOKABLE void reportRejection(const QJSValue &reason) const;

    Claims claims{*this};

private:
    explicit EngineSupport(QJSEngine &engine);

    QJSEngine &m_engine;
    QJSValue m_functions;
    References *m_references = nullptr;
    bool m_listsHaveMethods = false;
};

} // namespace qtnode::detail
