#include <QDir>
#include <QGuiApplication>
#include <QQmlApplicationEngine>

int main(int argc, char *argv[])
{
    const QGuiApplication app(argc, argv);

    const QString folder = QGuiApplication::arguments().value(1, QDir::homePath());

    QQmlApplicationEngine engine;
    engine.setInitialProperties({{"startFolder", folder}});
    engine.load(QUrl("qrc:/Files/Main.qml"));
    return engine.rootObjects().isEmpty() ? EXIT_FAILURE : QGuiApplication::exec();
}
