#pragma once

#include <QtCore/QString>

#include <algorithm>
#include <chrono>
#include <functional>
#include <optional>
#include <stdexcept>
#include <vector>

struct Settings
{
    /// Only shows that a row works: a hundredth of the size, and one round.
    bool quick = false;
    int scale = 1;

    int size(int full) const { return std::max(1, full / (quick ? 100 : 1)) * scale; }
};

struct Reading
{
    Reading(double figure, std::optional<double> lateness = {}) : figure(figure), lateness(lateness)
    {
    }

    /// In its row's unit.
    double figure;
    /// The most milliseconds that a timer was late, in a row that runs one.
    std::optional<double> lateness;
};

/// Does the work once, and checks the result.
using Round = std::function<Reading()>;

struct Contender
{
    QString name;
    /// Sets the contender up. Returns nothing if it is not installed.
    std::function<Round(const Settings &)> prepare;
};

struct Row
{
    QString name;
    QString unit;
    int rounds;
    std::vector<Contender> contenders;
};

using Rows = std::vector<Row>;

Rows callRows();
Rows qmlRows();
Rows modelRows();
Rows blockRows();
Rows computeRows();
Rows trackingRows();
Rows ioRows();
Rows memoryRows();

/// `add(a, b)` through V8's own API, which is a peer in more than one row.
Contender rawV8Call();

inline void check(bool correct, const char *what)
{
    if (!correct)
        throw std::runtime_error(std::string("Wrong result: ") + what);
}

template <typename Work>
double nanoseconds(Work &&work)
{
    const auto start = std::chrono::steady_clock::now();
    work();
    const auto end = std::chrono::steady_clock::now();
    return std::chrono::duration<double, std::nano>(end - start).count();
}

template <typename Work>
double milliseconds(Work &&work)
{
    return nanoseconds(work) / 1e6;
}
