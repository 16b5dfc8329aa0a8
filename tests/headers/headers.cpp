// A user's own C++ in scripts.

#include "script_cases.h"

class HeadersTest : public ScriptCases
{
    Q_OBJECT
};

QTEST_GUILESS_MAIN(HeadersTest)
#include "headers.moc"
