#pragma once

#include <QtQml/QQmlComponent>
#include <QtQml/QQmlEngine>

#include <memory>
#include <stdexcept>

/// One of the files in `qml/`, in an engine of its own, so that contenders share no lookup cache.
class QmlScene
{
public:
    explicit QmlScene(const QString &file, const QVariantMap &properties = {})
    {
        QQmlComponent component(&m_engine, QUrl::fromLocalFile(BENCH_SOURCE_DIR "/qml/" + file));
        m_root.reset(component.createWithInitialProperties(properties));
        if (!m_root)
            throw std::runtime_error(component.errorString().toStdString());
    }

    QObject &root() { return *m_root; }
    void collectGarbage() { m_engine.collectGarbage(); }

    /// Calls a function of the root, which returns whether its results were right.
    bool run(const char *function, int count)
    {
        bool correct = false;
        QMetaObject::invokeMethod(m_root.get(), function, Q_RETURN_ARG(bool, correct),
                                  Q_ARG(int, count));
        return correct;
    }

private:
    QQmlEngine m_engine;
    std::unique_ptr<QObject> m_root;
};
