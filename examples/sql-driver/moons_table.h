#pragma once

#include <QSqlDatabase>
#include <QSqlError>

/// Creates and fills the table `moons`, unless the database has it.
QSqlError createMoonsTable(QSqlDatabase &database);
