#pragma once

#include "row.h"

#include <QtCore/QJsonObject>

/// Each contender's median over rounds taken in turn, or null for one that is missing. A row with
/// a timer also has the worst of each, as `<contender> lateness`.
QJsonObject compare(const Row &row, const Settings &settings);

/// Median and peak memory at the row's size and at ten times that, each in a new process.
QJsonObject measureGrowth(const Row &row, const Contender &contender, const Settings &settings);

/// Runs one contender for `seconds`, for a profiler to watch, and returns its median.
double repeat(const Contender &contender, const Settings &settings, double seconds);

/// Is the far end of a PeerProcess.
void serve(const Contender &contender, const Settings &settings);
