#pragma once

#include "test_case.h"

/// Runs each function that the files in the test's `cases` folder export, as a row of its own.
///
/// A case asserts with `node:assert`. It gets `{ collect, takeErrors }`: the first resolves once
/// all garbage has been collected, and the second once Qt's loop has run, with what has been
/// reported.
class ScriptCases : public TestCase
{
    Q_OBJECT

protected:
    /// Exposes what the cases need. What it returns is kept until the case has ended.
    virtual std::shared_ptr<void> prepare() { return {}; }

private Q_SLOTS:
    void cases_data();
    void cases();
};
