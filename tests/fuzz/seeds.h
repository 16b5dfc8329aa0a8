#pragma once

#include <QtCore/QMap>

/// Inputs for Scene::play(), by what they stand for. They are recorded from the adapter, so they
/// follow the format when it changes.
QMap<QString, QByteArray> recordSeeds();
