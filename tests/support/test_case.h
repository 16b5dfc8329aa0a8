#pragma once

#include <qtnode/qtnode.h>

#include <QtQml/QQmlEngine>
#include <QtTest/QSignalSpy>
#include <QtTest/QTest>

/// Gives each test function a runtime of its own, whose base directory is the test's folder.
///
/// A test fails if it leaves a handle behind, or an error that it has not taken.
class TestCase : public QObject
{
    Q_OBJECT

protected:
    qtnode::Runtime &node() { return *runtime; }
    void startRuntime(qtnode::Runtime::Options options = {});
    /// Counts what is held now as the runtime's own, as the classes that it has registered are.
    void keepHandles() { m_handlesAtStart = runtime->stats().handles; }
    /// Collects in both JavaScript engines until nothing more goes.
    void collect();

    /// Loads a QML file from the test's folder. The engine owns the result.
    QObject *load(const QString &file);
    /// Calls a function of a QML object, and returns what it returns or throws as text.
    QString run(QObject *root, const QByteArray &function);

    /// The error that `work` throws, as `name: message`.
    static QString thrownBy(const std::function<void()> &work);

    /// Runs the event loop until the future has finished.
    template <typename T>
    static QFuture<T> finished(QFuture<T> future)
    {
        if (!QTest::qWaitFor([&] { return future.isFinished(); }, 20000))
            qFatal("a future never finished");
        return future;
    }

    template <typename T>
    static QString failureOf(QFuture<T> future)
    {
        return thrownBy([&] { finished(future).waitForFinished(); });
    }

    /// How often the event loop wakes up in 300 ms.
    static int countWakeUps();

    /// What Runtime::errorOccurred has reported since the last call, as `name: message` lines.
    QString takeErrors();

    std::unique_ptr<qtnode::Runtime> runtime;
    std::unique_ptr<QQmlEngine> engine;
    QList<qtnode::Error> errors;

private Q_SLOTS:
    void init();
    void cleanup();

private:
    int m_handlesAtStart = 0;
};
