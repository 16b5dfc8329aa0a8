// Names nothing from shop.h, so that only QML keeps that module in the program.
#include "acme_tools.h"

#include <QtCore/QCoreApplication>
#include <QtQml/QQmlApplicationEngine>

#include <cstdio>

int main(int argc, char **argv)
{
    const QCoreApplication application(argc, argv);
    const QQmlApplicationEngine engine(QStringLiteral("Main.qml"));
    if (engine.rootObjects().isEmpty())
        return 1;
    std::puts(qUtf8Printable(engine.rootObjects().first()->property("summary").toString()));
    try {
        std::puts(qUtf8Printable(acme::tools::greet()));
    } catch (const qtnode::Error &error) {
        std::puts(error.what());
    }
}
