#include "native.h"

#include <qtnode/embedded_view.h>

#include <QGuiApplication>

int main(int argc, char *argv[])
{
    QGuiApplication app(argc, argv);
    native::HostWindow host;
    std::unique_ptr<qtnode::EmbeddedView> view;

    const auto embed = [&](double handle) {
        view = std::make_unique<qtnode::EmbeddedView>(static_cast<WId>(handle));
        QObject::connect(view.get(), &qtnode::EmbeddedView::hostClosed, &app,
                         &QCoreApplication::quit);
        view->setMargins({qRound(host.panelWidth() / view->devicePixelRatio()), 0, 0, 0});
        view->setInitialProperties({{"host", QVariant::fromValue(&host)}});
        view->setSource(QUrl("qrc:/Guest/Main.qml"));
        view->show();
    };
    host.open().then(&app, embed).onFailed(&app, [](const qtnode::Error &error) {
        qCritical("%s", qPrintable(error.message()));
        QCoreApplication::exit(EXIT_FAILURE);
    });
    return QGuiApplication::exec();
}
