#pragma once

#include <QtCore/QMap>
#include <QtSql/QSqlDatabase>

/// Works on an empty database, and gives a line for everything that it has seen.
using Scenario = QStringList (*)(QSqlDatabase &database);

/// By name.
QMap<QByteArray, Scenario> scenarios();
