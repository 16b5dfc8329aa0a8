#include "test_case.h"

#include <QtCore/QAbstractEventDispatcher>
#include <QtCore/QDir>
#include <QtCore/QTimer>
#include <QtQml/QQmlComponent>

#include <csignal>

#ifdef Q_OS_UNIX
// qtnode ignores SIGPIPE only while it is at its default. Qt Test would get there first with its
// crash handler, and a write to a peer that has just gone would then end the test.
[[maybe_unused]] static const auto previousPipeHandler = std::signal(SIGPIPE, SIG_IGN);
#endif

void TestCase::init()
{
    // Any but those in which the offscreen platform lists what it lacks.
    QTest::failOnWarning(QRegularExpression(QStringLiteral("^(?!This plugin does not support)")));
    startRuntime();
}

void TestCase::cleanup()
{
    engine.reset();
    collect();
    const int handles = runtime ? runtime->stats().handles : m_handlesAtStart;
    runtime.reset();
    QCOMPARE(takeErrors(), QString());
    QCOMPARE(handles, m_handlesAtStart);
}

void TestCase::startRuntime(qtnode::Runtime::Options options)
{
    runtime.reset();
    options.baseDirectory = QDir::currentPath();
    runtime = std::make_unique<qtnode::Runtime>(options);
    connect(runtime.get(), &qtnode::Runtime::errorOccurred, this,
            [this](const qtnode::Error &error) { errors.append(error); });
    keepHandles();
}

void TestCase::collect()
{
    for (int round = 0; round < 3; ++round) {
        QCoreApplication::processEvents();
        if (engine)
            engine->collectGarbage();
        QCoreApplication::sendPostedEvents(nullptr, QEvent::DeferredDelete);
        if (runtime)
            runtime->collectGarbage();
    }
}

QObject *TestCase::load(const QString &file)
{
    if (!engine)
        engine = std::make_unique<QQmlEngine>();
    QQmlComponent component(engine.get(), QUrl::fromLocalFile(QDir().absoluteFilePath(file)));
    QObject *root = component.create();
    if (!root)
        qFatal("%s", qPrintable(component.errorString()));
    root->setParent(engine.get());
    return root;
}

QString TestCase::run(QObject *root, const QByteArray &function)
{
    const QJSValue object = engine->newQObject(root);
    return object.property(QString::fromUtf8(function)).callWithInstance(object).toString();
}

QString TestCase::thrownBy(const std::function<void()> &work)
{
    try {
        work();
    } catch (const qtnode::Error &error) {
        return QString::fromUtf8(error.what());
    }
    return QStringLiteral("nothing was thrown");
}

int TestCase::countWakeUps()
{
    QEventLoop loop;
    int wakeUps = 0;
    connect(QAbstractEventDispatcher::instance(), &QAbstractEventDispatcher::aboutToBlock, &loop,
            [&] { ++wakeUps; });
    QTimer::singleShot(300, Qt::PreciseTimer, &loop, &QEventLoop::quit);
    loop.exec();
    return wakeUps;
}

QString TestCase::takeErrors()
{
    QStringList lines;
    for (const qtnode::Error &error : std::exchange(errors, {}))
        lines.append(QString::fromUtf8(error.what()));
    return lines.join(QLatin1Char('\n'));
}
