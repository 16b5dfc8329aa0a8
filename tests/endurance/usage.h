#pragma once

#include <QtCore/QDir>

#include <malloc.h>
#include <unistd.h>

/// What the process holds, as Linux and glibc tell it.
struct Usage
{
    qsizetype descriptors = countEntries("/proc/self/fd");
    qsizetype threads = countEntries("/proc/self/task");
    double nativeHeapMiB = double(mallinfo2().uordblks + mallinfo2().hblkhd) / mebibyte;
    double residentMiB = residentBytes() / mebibyte;

    static constexpr double mebibyte = 1 << 20;

private:
    static qsizetype countEntries(const QString &folder)
    {
        return QDir(folder)
            .entryList(QDir::AllEntries | QDir::System | QDir::NoDotAndDotDot)
            .size();
    }

    static double residentBytes()
    {
        QFile file("/proc/self/statm");
        if (!file.open(QIODevice::ReadOnly))
            qFatal("cannot read %s", qPrintable(file.fileName()));
        return file.readAll().split(' ').at(1).toDouble() * double(sysconf(_SC_PAGESIZE));
    }
};
