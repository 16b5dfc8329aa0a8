// What a Qt application costs before it does anything.
#include <QtCore/QCoreApplication>

#include <cstdio>

int main(int argc, char **argv)
{
    QCoreApplication application(argc, argv);
    std::puts("ready");
    std::fflush(stdout);
    return QCoreApplication::exec();
}
