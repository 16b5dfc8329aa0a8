#include "screenshot.h"

#include <QGuiApplication>
#include <QQmlApplicationEngine>
#include <QSurfaceFormat>
#include <QTranslator>

int main(int argc, char *argv[])
{
    const QGuiApplication app(argc, argv);

    QTranslator translator;
    if (translator.load(QLocale(), "chronometer", "_", ":/i18n"))
        QCoreApplication::installTranslator(&translator);

    // A GPU draws shapes with jagged edges unless it multisamples.
    QSurfaceFormat format;
    format.setSamples(4);
    QSurfaceFormat::setDefaultFormat(format);

    const QQmlApplicationEngine engine(QUrl("qrc:/Watch/Main.qml"));
    if (engine.rootObjects().isEmpty())
        return EXIT_FAILURE;

    takeScreenshotIfAsked(engine.rootObjects().constFirst());
    return QGuiApplication::exec();
}
