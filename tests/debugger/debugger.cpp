#include "debugger.h"
#include "test_case.h"

#include <QtCore/QProcess>
#include <QtNetwork/QTcpServer>
#include <QtNetwork/QTcpSocket>

using namespace std::chrono_literals;
using qtnode::Runtime;

namespace {

bool accepts(const char *address, int port)
{
    QTcpSocket socket;
    socket.connectToHost(address, port);
    return socket.waitForConnected();
}

} // namespace

class Debugger : public TestCase
{
    Q_OBJECT

    static void attach(QProcess &client, int port)
    {
        client.setProcessChannelMode(QProcess::ForwardedErrorChannel);
        client.start(TOOL_NODE, {"client.cjs", QString::number(port)});
    }

private Q_SLOTS:
    void listensOnlyWhenAskedAndOnlyOnLoopback()
    {
        QCOMPARE(node().inspectorUrl(), QUrl());
        Runtime::Options options;
        options.inspectorPort = 0;
        startRuntime(options);
        const QUrl url = node().inspectorUrl();
        QCOMPARE(url.host(), "127.0.0.1");
        QVERIFY(accepts("127.0.0.1", url.port()));
        // A socket that listened on every address would take this one too.
        QVERIFY(!accepts("127.0.0.2", url.port()));
        runtime.reset();
        QVERIFY(!accepts("127.0.0.1", url.port()));
    }

    void aClientStopsAtATypeScriptLine()
    {
        startRuntime({{}, 0, 500ms, 0});
        QProcess client;
        {
            debugger::Till till;
            attach(client, node().inspectorUrl().port());
            QTRY_VERIFY_WITH_TIMEOUT(client.canReadLine(), 60000);
            QCOMPARE(client.readLine(), "armed\n");
            QCOMPARE(till.total(4), 9);
        }
        // The host does not wait for the debugger to leave.
        runtime.reset();
        QVERIFY(client.waitForFinished());
        QCOMPARE(client.readAll(), "in total, amount is 10\n");
    }

    void waitsForADebugger()
    {
        QTcpServer probe;
        QVERIFY(probe.listen(QHostAddress::LocalHost));
        const quint16 port = probe.serverPort();
        probe.close();
        QProcess client;
        attach(client, port);

        Runtime::Options options;
        options.inspectorPort = port;
        options.waitForDebugger = true;
        startRuntime(options);
        // Only an attached debugger stops here.
        QCOMPARE(node().evaluate<int>("var amount = 3; debugger; amount"), 3);
        runtime.reset();
        QVERIFY(client.waitForFinished());
        QCOMPARE(client.readAll(), "in , amount is 3\n");
    }

    void namesAPortThatIsTaken()
    {
        QTcpServer other;
        QVERIFY(other.listen(QHostAddress::LocalHost));
        QCOMPARE(thrownBy([&] { startRuntime({{}, 0, {}, other.serverPort()}); }),
                 QString("Error: the inspector cannot listen on 127.0.0.1:%1. Is the port in use?")
                     .arg(other.serverPort()));
        QCOMPARE(thrownBy([&] { startRuntime({{}, 0, {}, {}, true}); }),
                 "Error: Options::waitForDebugger needs an inspectorPort");
        startRuntime();
    }
};

QTEST_GUILESS_MAIN(Debugger)
#include "debugger.moc"
