// The entry point of qtnode_add_app. To change it, copy it into your project and name it as MAIN.

#include <qtnode/hot_reload.h>
#include <qtnode/runtime.h>

#include <QtCore/QLocale>
#include <QtCore/QTranslator>
#include <QtGui/QGuiApplication>
#include <QtQml/QQmlApplicationEngine>

#include <cstdlib>
#include <optional>

int main(int argc, char *argv[])
{
    const QGuiApplication app(argc, argv);

    QTranslator translator;
    if (translator.load(QLocale(), QStringLiteral(QTNODE_APP_NAME), QStringLiteral("_"),
                        QStringLiteral(":/i18n")))
        QCoreApplication::installTranslator(&translator);

    // Before the engine, so that it outlives the objects that QML makes.
    std::optional<qtnode::Runtime> node;
    try {
        node.emplace();
    } catch (const qtnode::Error &error) {
        qCritical("Node.js could not start: %s", qUtf8Printable(error.message()));
        return EXIT_FAILURE;
    }
    // Queued, because exit() does nothing until the event loop runs.
    QObject::connect(&*node, &qtnode::Runtime::stopped, &app, &QCoreApplication::exit,
                     Qt::QueuedConnection);

    QQmlApplicationEngine engine;
    qtnode::loadQml(engine, QUrl(QStringLiteral(QTNODE_APP_QML)));
    if (engine.rootObjects().isEmpty()) {
        qCritical("%s could not be loaded. The cause is above.", QTNODE_APP_QML);
        return EXIT_FAILURE;
    }
    return QGuiApplication::exec();
}
