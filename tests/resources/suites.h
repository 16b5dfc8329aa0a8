#pragma once

#include <QtCore/QObject>

#include <memory>

/// The test classes that share one program.
std::unique_ptr<QObject> makeImagesTest();
std::unique_ptr<QObject> makeResourcesTest();
std::unique_ptr<QObject> makeTranslationsTest();
