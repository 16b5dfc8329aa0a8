// Qt Network in scripts, in a program with no GUI. The cases are in TypeScript.

#include "script_cases.h"

class NetworkTest : public ScriptCases
{
    Q_OBJECT
};

QTEST_GUILESS_MAIN(NetworkTest)
#include "network.moc"
