// Takes a bundle's path and, optionally, a base directory. Prints the outcome of its `check`.

#include "bundling.h"

#include <qtnode/qtnode.h>

#include <QtCore/QCoreApplication>

#include <cstdio>

int main(int argc, char **argv)
{
    const QCoreApplication application(argc, argv);
    const QStringList arguments = QCoreApplication::arguments();
    qtnode::Runtime::Options options;
    options.baseDirectory = arguments.value(2);
    const qtnode::Runtime runtime(options);
    bundling::check(arguments.value(1)).then(QCoreApplication::instance(), [](const QString &json) {
        std::puts(json.toUtf8().constData());
        QMetaObject::invokeMethod(QCoreApplication::instance(), "quit", Qt::QueuedConnection);
    });
    return QCoreApplication::exec();
}
