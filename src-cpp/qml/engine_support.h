#pragma once

#include <qtnode/error.h>

#include <QtQml/QJSEngine>

namespace qtnode::detail {

/// The functions of support.js in one QML engine. It is that engine's child.
class EngineSupport final : public QObject
{
    Q_OBJECT

public:
    static EngineSupport &of(QObject *engine);

    QJSEngine &engine() const { return m_engine; }
    QJSValue call(const char *function, const QJSValueList &args = {}) const;
    QJSValue fromError(const Error &error) const;
    /// The error for anything that QML code has thrown.
    static Error toError(const QJSValue &thrown, int depth = 0);

    Q_INVOKABLE void reportRejection(const QJSValue &reason) const;

private:
    explicit EngineSupport(QJSEngine &engine);

    QJSEngine &m_engine;
    QJSValue m_functions;
};

} // namespace qtnode::detail
