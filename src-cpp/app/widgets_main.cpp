// The entry point of qtnode_add_app with WIDGETS. To change it, copy it into your project and name
// it as MAIN.

#include <qtnode/runtime.h>
#include <qtnode/widgets.h>
#include <qtnode_app.h>

#include <QtCore/QLocale>
#include <QtCore/QTranslator>
#include <QtWidgets/QApplication>

#include <cstdlib>
#include <optional>

int main(int argc, char *argv[])
{
    qtnode::app::preferNativeDialogs();
    QApplication app(argc, argv);
    qtnode::app::applyIdentity();

    QTranslator translator;
    if (translator.load(QLocale(), QString::fromUtf8(qtnode::app::strings.target),
                        QStringLiteral("_"), QStringLiteral(":/i18n")))
        QCoreApplication::installTranslator(&translator);

    qtnode::Runtime::Options options;
    options.arguments = QCoreApplication::arguments();
    options.arguments.replace(0, QCoreApplication::applicationFilePath());
    // After the application, so that the script's widgets are deleted before that is.
    std::optional<qtnode::Runtime> node;
    try {
        node.emplace(options);
        qtnode::enableWidgets(*node);
    } catch (const qtnode::Error &error) {
        qCritical("Node.js could not start: %s", qUtf8Printable(error.message()));
        return EXIT_FAILURE;
    }
    QObject::connect(&*node, &qtnode::Runtime::stopped, &app, &QCoreApplication::exit,
                     Qt::QueuedConnection);

    const auto start = [&node] {
        try {
            qtnode::app::runEntry();
        } catch (const qtnode::Error &error) {
            // Otherwise the script has called process.exit(), and stopped() has its code.
            if (node->isRunning()) {
                qCritical("The entry could not be run: %s", qUtf8Printable(error.message()));
                QCoreApplication::exit(EXIT_FAILURE);
            }
        }
    };
    // From the event loop, because quit() does nothing until that runs.
    QMetaObject::invokeMethod(&app, start, Qt::QueuedConnection);
    return QApplication::exec();
}
