#include "suites.h"

#include <QtGui/QGuiApplication>
#include <QtTest/QTest>

/// The first argument names the suite, and Qt Test gets the rest.
int main(int argc, char *argv[])
{
    const QGuiApplication application(argc, argv);
    QStringList arguments = QCoreApplication::arguments();
    const QMap<QString, std::unique_ptr<QObject> (*)()> suites{
        {"images", makeImagesTest},
        {"resources", makeResourcesTest},
        {"translations", makeTranslationsTest}};
    const auto make = suites.value(arguments.value(1));
    if (!make)
        qFatal("name a suite: %s", qPrintable(suites.keys().join(", ")));
    arguments.removeAt(1);
    return QTest::qExec(make().get(), arguments);
}
