#include "main_window.h"

#include <QApplication>

int main(int argc, char *argv[])
{
    const QApplication app(argc, argv);
    MainWindow window(QApplication::arguments().value(1, SCRIPTS));
    window.show();
    window.runScript("startup.ts");
    return QApplication::exec();
}
