// The smallest application that uses a generated class. With any argument, it then stays idle.
#include "small.h"

#include <QtCore/QCoreApplication>

#include <cstdio>

int main(int argc, char **argv)
{
    QCoreApplication application(argc, argv);
    small::Point point;
    if (point.length() != 5)
        return 1;
    std::puts("ready");
    std::fflush(stdout);
    return argc > 1 ? QCoreApplication::exec() : 0;
}
