#pragma once

#include "test_case.h"

#include <QtQml/QQmlComponent>
#include <QtQml/QQmlExpression>

/// For tests whose QML is a few lines each, and so stands beside what is expected of it.
class QmlCase : public TestCase
{
protected:
    explicit QmlCase(QByteArray imports) : m_imports(std::move(imports)) {}

    /// Makes an object in `owner`, or by default in `engine`. That engine owns the result.
    QObject *make(const QByteArray &text, QQmlEngine *owner = nullptr)
    {
        QString problem;
        QObject *root = tryMake(text, problem, owner);
        if (!root)
            qFatal("%s", qPrintable(problem));
        return root;
    }

    QObject *tryMake(const QByteArray &text, QString &problem, QQmlEngine *owner = nullptr)
    {
        if (!owner && !engine)
            engine = std::make_unique<QQmlEngine>();
        owner = owner ? owner : engine.get();
        QQmlComponent component(owner);
        component.setData(m_imports + '\n' + text, QUrl(QStringLiteral("qrc:/Case.qml")));
        QObject *root = component.create();
        problem = component.errorString();
        if (root)
            root->setParent(owner);
        return root;
    }

    /// Runs statements in the object's scope. Returns the last value, or what is thrown, as text.
    static QString eval(QObject *root, const QString &code)
    {
        QString quoted = code;
        quoted.replace('\\', "\\\\").replace('"', "\\\"").replace('\n', "\\n");
        QQmlExpression expression(qmlContext(root), root, "String(eval(\"" + quoted + "\"))");
        const QVariant value = expression.evaluate();
        return expression.hasError() ? expression.error().description() : value.toString();
    }

private:
    QByteArray m_imports;
};
