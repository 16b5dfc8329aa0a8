#pragma once

#include <qtnode/runtime.h>

/// A C++ type that a call may read its answer as.
struct AnswerType
{
    /// Evaluates a script, and reads its result as the type.
    void (*read)(qtnode::Runtime &node, const QString &script);
    /// A script whose result is of the type.
    const char *sample;
};

const std::vector<AnswerType> &answerTypes();
