// Answers each line of its input, a QML expression, with a line that starts with "= ".

#include <qtnode/hot_reload.h>

#include <QtCore/QFile>
#include <QtCore/QSocketNotifier>
#include <QtGui/QGuiApplication>
#include <QtQml/QQmlExpression>

#include <cstdio>

namespace {

QString evaluate(QQmlApplicationEngine &engine, const QString &code)
{
    if (code == QLatin1String("pid"))
        return QString::number(QCoreApplication::applicationPid());
    if (code == QLatin1String("roots"))
        return QString::number(engine.rootObjects().size());
    if (code == QLatin1String("hasLoader"))
        return QVariant(QFile::exists(QStringLiteral(":/qtnode/module-loader.js"))).toString();
    QObject *root = engine.rootObjects().constLast();
    QQmlExpression expression(qmlContext(root), root, code);
    const QString answer = expression.evaluate().toString();
    return expression.hasError() ? expression.error().description() : answer;
}

} // namespace

int main(int argc, char *argv[])
{
    const QGuiApplication app(argc, argv);
    QQmlApplicationEngine engine;
    // As Qt's own templates do.
    QObject::connect(
        &engine, &QQmlApplicationEngine::objectCreated, &app,
        [](const QObject *root) {
            if (!root)
                QCoreApplication::exit(1);
        },
        Qt::QueuedConnection);
    qtnode::loadQml(engine, QUrl(QStringLiteral("qrc:/shop/Main.qml")));

    QFile input;
    if (engine.rootObjects().isEmpty() ||
        !input.open(0, QIODevice::ReadOnly | QIODevice::Unbuffered))
        return 1;
    QSocketNotifier notifier(0, QSocketNotifier::Read);
    QObject::connect(&notifier, &QSocketNotifier::activated, &app, [&] {
        const QByteArray line = input.readLine();
        if (line.isEmpty())
            return QCoreApplication::exit(0);
        std::printf("= %s\n", qUtf8Printable(evaluate(engine, QString::fromUtf8(line.trimmed()))));
        std::fflush(stdout);
    });
    return QGuiApplication::exec();
}
