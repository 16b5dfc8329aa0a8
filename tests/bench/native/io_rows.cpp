#include "peer_process.h"
#include "row.h"

#include <qtnode/qtnode.h>

#include <QtCore/QCoreApplication>
#include <QtCore/QElapsedTimer>
#include <QtCore/QFutureWatcher>
#include <QtCore/QTimer>

namespace {

constexpr int fileOperations = 100'000;
constexpr int requests = 20'000;
constexpr auto filesScript = BENCH_SOURCE_DIR "/workloads/files.cjs";

/// Calls `start`, and runs the application until that ends it. Returns how late a frame timer was.
double worstLateness(const std::function<void()> &start)
{
    constexpr int interval = 16;
    double worst = 0;
    QElapsedTimer sinceStart;
    QTimer timer;
    timer.setTimerType(Qt::PreciseTimer);
    // Restarting makes the time that it is due known, whatever Qt does about missed ticks.
    const auto restart = [&] {
        sinceStart.start();
        timer.start(interval);
    };
    const auto note = [&] { worst = std::max(worst, sinceStart.nsecsElapsed() / 1e6 - interval); };
    QObject::connect(&timer, &QTimer::timeout, [&] {
        note();
        restart();
    });
    restart();
    start();
    QCoreApplication::exec();
    // A timer that was starved to the end has never fired.
    note();
    return worst;
}

void endApplicationLoop()
{
    QCoreApplication::exit();
}

/// Runs the application until `peer` has answered with the milliseconds that it took.
Reading awaitPeer(PeerProcess &peer, const QByteArray &request)
{
    QObject waiting;
    peer.onAnswer(&waiting, endApplicationLoop);
    const double lateness = worstLateness([&] { peer.send(request); });
    return {peer.answer(), lateness};
}

Round filesInQtnode(const Settings &settings)
{
    const auto workload = qtnode::Runtime::current()
                              .import(filesScript)
                              .call<qtnode::Object>("files", settings.size(fileOperations));
    return [=] {
        QFutureWatcher<void> watcher;
        QObject::connect(&watcher, &QFutureWatcherBase::finished, endApplicationLoop);
        const auto start = [&] { watcher.setFuture(workload.call<QFuture<void>>("run")); };
        double lateness = 0;
        const double time = milliseconds([&] { lateness = worstLateness(start); });
        watcher.waitForFinished();
        check(workload.call<bool>("verify"), "the files' sizes");
        return Reading(time, lateness);
    };
}

// In node's turns this process only runs the timer, so its lateness then is the machine's.
Round filesInNode(const Settings &settings)
{
    auto node = std::make_shared<PeerProcess>(
        nodeProgram(), QStringList{BENCH_SOURCE_DIR "/peers/workload.cjs", filesScript, "files",
                                   QString::number(settings.size(fileOperations))});
    if (node->isMissing())
        return {};
    return [=] { return awaitPeer(*node, "round"); };
}

/// Loads the server on `port`, from the one client that all contenders share.
Round requesting(int port, const Settings &settings)
{
    static std::weak_ptr<PeerProcess> shared;
    auto client = shared.lock();
    if (!client) {
        shared = client = std::make_shared<PeerProcess>(
            BENCH_TOOL_NODE, QStringList{BENCH_SOURCE_DIR "/peers/http-client.cjs"});
    }
    check(!client->isMissing(), "the HTTP client's start");
    const QByteArray request =
        QByteArray::number(port) + ' ' + QByteArray::number(settings.size(requests));
    return [=] { return awaitPeer(*client, request); };
}

Round httpInQtnode(const Settings &settings)
{
    const auto workload = qtnode::Runtime::current().import(BENCH_SOURCE_DIR "/workloads/http.cjs");
    QFutureWatcher<int> port;
    QObject::connect(&port, &QFutureWatcherBase::finished, endApplicationLoop);
    port.setFuture(workload.call<QFuture<int>>("listen"));
    QCoreApplication::exec();
    return requesting(port.result(), settings);
}

Round httpInNode(const Settings &settings)
{
    auto server = std::make_shared<PeerProcess>(
        nodeProgram(), QStringList{BENCH_SOURCE_DIR "/peers/http-server.cjs"});
    if (server->isMissing())
        return {};
    return [server, round = requesting(int(server->ask("listen")), settings)] { return round(); };
}

} // namespace

Rows ioRows()
{
    return {{"files", "ms", 3, {{"qtnode", filesInQtnode}, {"node", filesInNode}}},
            {"http", "ms", 5, {{"qtnode", httpInQtnode}, {"node", httpInNode}}}};
}
