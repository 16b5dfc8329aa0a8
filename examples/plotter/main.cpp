#include "oscillator.h"

#include <QApplication>

int main(int argc, char *argv[])
{
    const QApplication app(argc, argv);
    oscillator::showWindow();
    return QApplication::exec();
}
