// Qt Sql in scripts, in a program with no GUI. The cases are in TypeScript.

#include "script_cases.h"

class SqlTest : public ScriptCases
{
    Q_OBJECT

    std::shared_ptr<void> prepare() override
    {
        const std::function<void(QString)> expectWarning = [](const QString &pattern) {
            QTest::ignoreMessage(QtWarningMsg, QRegularExpression(pattern));
        };
        node().global().set("expectWarning", expectWarning);
        return {};
    }
};

QTEST_GUILESS_MAIN(SqlTest)
#include "sql.moc"
