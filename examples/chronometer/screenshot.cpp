#include "screenshot.h"

#include <QCoreApplication>
#include <QImageWriter>
#include <QQuickWindow>
#include <QTimer>

using namespace std::chrono_literals;

void takeScreenshotIfAsked(QObject *root)
{
    const QString path = qEnvironmentVariable("CHRONOMETER_SCREENSHOT");
    if (path.isEmpty())
        return;

    auto *window = qobject_cast<QQuickWindow *>(root);
    auto *stopwatch = root->findChild<QObject *>("stopwatch");
    QMetaObject::invokeMethod(stopwatch, "start");
    QTimer::singleShot(1500ms, window, [=] { QMetaObject::invokeMethod(stopwatch, "lap"); });
    QTimer::singleShot(3500ms, window, [=] {
        QImageWriter writer(path, "png");
        const bool saved = writer.write(window->grabWindow());
        if (!saved)
            qCritical("Cannot save %s: %s", qPrintable(path), qPrintable(writer.errorString()));
        QCoreApplication::exit(saved ? EXIT_SUCCESS : EXIT_FAILURE);
    });
}
