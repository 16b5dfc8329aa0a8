#include "moons_table.h"
#include "moons_window.h"
#include "sqljs.h"

#include <QApplication>
#include <QFutureWatcher>

int main(int argc, char *argv[])
{
    const QApplication app(argc, argv);

    // sql.js compiles its WebAssembly first, and a future needs an event loop to finish.
    QEventLoop loop;
    QFutureWatcher<void> registration;
    QObject::connect(&registration, &QFutureWatcher<void>::finished, &loop, &QEventLoop::quit);
    registration.setFuture(sqljs::registerDriver());
    loop.exec();

    // From here on, nothing knows that the driver is not one of Qt's.
    QSqlDatabase database = QSqlDatabase::addDatabase("SQLJS");
    database.setDatabaseName(QApplication::arguments().value(1, ":memory:"));
    const QSqlError error = database.open() ? createMoonsTable(database) : database.lastError();
    if (error.isValid()) {
        qCritical("%s", qPrintable(error.text()));
        return EXIT_FAILURE;
    }

    MoonsWindow window(database);
    window.show();
    const int exitCode = QApplication::exec();
    // While the runtime is there to write the file.
    database.close();
    return exitCode;
}
