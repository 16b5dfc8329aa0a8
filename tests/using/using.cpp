// `using` in scripts, beside what tsc makes of it in plain Node.

#include "script_cases.h"

class UsingTest : public ScriptCases
{
    Q_OBJECT

    std::shared_ptr<void> prepare() override
    {
        node().global().set("plainNode", QString(PLAIN_NODE_PROGRAM));
        return {};
    }
};

QTEST_GUILESS_MAIN(UsingTest)
#include "using.moc"
