// Each function needs a process of its own, since much of this happens once in a process's life.

#include "host_state.h"
#include "test_case.h"

#include <QtCore/QProcess>
#include <QtCore/QTemporaryDir>
#include <QtCore/QThread>
#include <QtNetwork/QSslCipher>
#include <QtNetwork/QSslKey>
#include <QtNetwork/QSslServer>
#include <QtNetwork/QSslSocket>

#include <atomic>

#include <sys/resource.h>
#include <unistd.h>

using qtnode::Object;
using qtnode::Runtime;

namespace {

std::atomic<int> signalsHeard = 0;

void hear(int)
{
    ++signalsHeard;
}

/// With a modifier, Qt 6.8's QProcess depends on its SIGCHLD handler. Qt 6.4's does not.
void startExiting(QProcess &process, int code, bool withModifier)
{
    if (withModifier)
        process.setChildProcessModifier([] {});
    process.start("sh", {"-c", QStringLiteral("read line; exit %1").arg(code)});
}

int exitCodeOf(QProcess &process)
{
    process.closeWriteChannel();
    return process.waitForFinished(10000) ? process.exitCode() : -1;
}

QByteArray pem(const QString &name)
{
    QFile file(QStringLiteral("loopback-%1.pem").arg(name));
    return file.open(QFile::ReadOnly) ? file.readAll() : QByteArray();
}

/// Lowers the limit on the size of a file, for as long as the result lives.
auto limitFileSize(rlim_t bytes)
{
    rlimit before = {};
    getrlimit(RLIMIT_FSIZE, &before);
    const rlimit lower{bytes, before.rlim_max};
    setrlimit(RLIMIT_FSIZE, &lower);
    return qScopeGuard([before] { setrlimit(RLIMIT_FSIZE, &before); });
}

/// The xxHash32 of no bytes.
constexpr double emptyHash = 0x02CC5D05;

double hashWithAddon(Runtime &runtime)
{
    return runtime.import("@node-rs/xxhash").call<double>("xxh32", "");
}

} // namespace

class Sharing : public TestCase
{
    Q_OBJECT

    template <typename R, typename... Args>
    R script(const char *name, const Args &...args)
    {
        return node().import("./scripts.cjs").call<R>(name, args...);
    }

    template <typename R, typename... Args>
    R awaited(const char *name, const Args &...args)
    {
        return finished(script<QFuture<R>>(name, args...)).result();
    }

    QString text(const char *source) { return node().evaluate<QString>(source); }

private Q_SLOTS:
    /// Unlike the base's, it starts no runtime, so that a test can first be the host.
    void init() { QTest::failOnWarning(QRegularExpression(".")); }

    void childrenRunNode()
    {
        startRuntime();
        QCOMPARE(QFileInfo(text("process.execPath")).fileName(), "qtnode-node");
        QCOMPARE(text("process.argv[0]"), text("process.execPath"));
        QCOMPARE(script<QString>("printSync", "process.version"), text("process.version"));
        // fetch is in one of the files that a distribution keeps outside libnode.
        QCOMPARE(awaited<QString>("print", "new Response().status"), "200");
        QCOMPARE(awaited<QString>("fork"), "42 false 0");
        QCOMPARE(awaited<QString>("cluster"), "42 true 0");
    }

    void aNodeBesideTheApplicationComesFirst()
    {
        startRuntime();
        const QString built = text("process.execPath");
        if (const QString expected = qEnvironmentVariable("SHARING_PROGRAM"); !expected.isEmpty()) {
            QCOMPARE(built, expected);
            QCOMPARE(script<QString>("printSync", "process.execPath"), expected);
            return;
        }
        const QTemporaryDir folder(QCoreApplication::applicationDirPath() + "/deployed-XXXXXX");
        QVERIFY(QFile::copy(built, folder.filePath("qtnode-node")));
        QVERIFY(QFile::copy(QCoreApplication::applicationFilePath(), folder.filePath("app")));
        qputenv("SHARING_PROGRAM", QFile::encodeName(folder.filePath("qtnode-node")));
        QProcess app;
        app.start(folder.filePath("app"), {QTest::currentTestFunction()});
        QVERIFY2(exitCodeOf(app) == 0, app.readAll());
    }

    void spawnAndQProcessWorkSideBySide_data()
    {
        QTest::addColumn<bool>("qtFirst");
        QTest::addColumn<bool>("withModifier");
        QTest::newRow("qt-first") << true << false;
        QTest::newRow("node-first") << false << false;
        QTest::newRow("qt-first-modifier") << true << true;
        QTest::newRow("node-first-modifier") << false << true;
    }

    void spawnAndQProcessWorkSideBySide()
    {
        QFETCH(bool, qtFirst);
        QFETCH(bool, withModifier);
        for (int round = 0; round < 2; ++round) {
            startRuntime();
            if (!qtFirst)
                QCOMPARE(awaited<int>("exitWith", 1), 1);
            QProcess during;
            QProcess after;
            startExiting(during, 2, withModifier);
            startExiting(after, 3, withModifier);
            QCOMPARE(script<int>("exitWithSync", 4), 4);
            const auto spawned = script<QFuture<int>>("exitWith", 5);
            QCOMPARE(exitCodeOf(during), 2);
            QCOMPARE(finished(spawned).result(), 5);
            runtime.reset();
            QCOMPARE(exitCodeOf(after), 3);
        }
        startRuntime();
    }

    void theHostHearsOfChildrenAndGetsItsHandlerBack()
    {
        std::signal(SIGCHLD, hear);
        std::signal(SIGXFSZ, hear);
        const QStringList before = hostState(0);
        for (int round = 1; round <= 2; ++round) {
            startRuntime();
            QCOMPARE(hostState(0), before);
            signalsHeard = 0;
            QCOMPARE(script<int>("exitWithSync", round), round);
            QTRY_VERIFY(signalsHeard > 0);
            runtime.reset();
            QCOMPARE(hostState(0), before);
        }
    }

    void aLaterHandlerOfTheHostsIsKept()
    {
        startRuntime();
        QCOMPARE(awaited<int>("exitWith", 1), 1);
        // More times than there are relays.
        for (int code = 0; code < 20; ++code) {
            std::signal(SIGCHLD, hear);
            QCOMPARE(script<int>("exitWithSync", code), code);
        }
        QTRY_VERIFY(signalsHeard > 0);
        runtime.reset();
        QVERIFY(actionOf(SIGCHLD).sa_handler == hear);
    }

    void aHandlerMayCallTheOneThatItReplaced()
    {
        std::signal(SIGCHLD, hear);
        startRuntime();
        QCOMPARE(awaited<int>("exitWith", 1), 1);
        // With Node 24, one spawn ends more than one child.
        QTRY_VERIFY(signalsHeard > 0);

        // As QProcess does.
        static const struct sigaction replaced = actionOf(SIGCHLD);
        struct sigaction chaining = {};
        chaining.sa_flags = SA_SIGINFO;
        chaining.sa_sigaction = [](int number, siginfo_t *info, void *context) {
            signalsHeard += 10;
            replaced.sa_sigaction(number, info, context);
        };
        sigaction(SIGCHLD, &chaining, nullptr);
        for (int round = 0; round < 2; ++round) {
            startRuntime();
            signalsHeard = 0;
            QCOMPARE(awaited<int>("exitWith", 2), 2);
            // Each handler has heard each signal once.
            QTRY_VERIFY(signalsHeard > 0 && signalsHeard % 11 == 0);
        }
        runtime.reset();
        QVERIFY(actionOf(SIGCHLD).sa_sigaction == chaining.sa_sigaction);
    }

    void aWorkerSharesTheProcessToo()
    {
        std::signal(SIGCHLD, hear);
        startRuntime();
        QCOMPARE(awaited<QString>("spawnInWorker"), text("process.execPath"));
        QTRY_VERIFY(signalsHeard > 0);
        runtime.reset();
        QVERIFY(actionOf(SIGCHLD).sa_handler == hear);
    }

    void anotherRuntimesEndDoesNotHideAChild()
    {
        startRuntime();
        const Object child = node().import("node:child_process").call<Object>("spawn", "cat");
        const std::unique_ptr<QThread> thread(QThread::create([] { const Runtime other; }));
        thread->start();
        QVERIFY(thread->wait());
        child.get("stdin").call("end");
        QTRY_COMPARE(child.get<std::optional<int>>("exitCode"), std::optional(0));
    }

    void theHostsStateStays()
    {
        int input[2];
        QCOMPARE(pipe(input), 0);
        QCOMPARE(dup2(input[0], 0), 0);
        QCOMPARE(write(input[1], "host", 4), 4);
        std::signal(SIGINT, hear);
        std::signal(SIGXFSZ, hear);
        sigset_t blocked;
        sigemptyset(&blocked);
        sigaddset(&blocked, SIGUSR2);
        pthread_sigmask(SIG_BLOCK, &blocked, nullptr);
        // As if a Node program had forked the host.
        qputenv("NODE_CHANNEL_FD", QByteArray::number(input[1]));
        qputenv("NODE_CHANNEL_SERIALIZATION_MODE", "json");
        qputenv("NODE_UNIQUE_ID", "1");
        const QStringList before = hostState(input[1] + 1);

        startRuntime();
        QCOMPARE(awaited<QString>("meddle"), "");
        QCOMPARE(text("typeof process.send"), "undefined");
        QVERIFY(node().import("node:cluster").get<bool>("isPrimary"));
        QCOMPARE(hostState(input[1] + 1), before);
        std::raise(SIGINT);
        QCOMPARE(signalsHeard, 1);
        QCOMPARE(script<QString>("printSync", "typeof process.send"), "undefined");

        runtime.reset();
        QCOMPARE(hostState(input[1] + 1), before);
        QByteArray unread(4, 0);
        QCOMPARE(read(0, unread.data(), 4), 4);
        QCOMPARE(unread, "host");
    }

    void brokenPipesAreIgnored()
    {
        std::signal(SIGPIPE, SIG_DFL);
        startRuntime();
        QVERIFY(actionOf(SIGPIPE).sa_handler == SIG_IGN);
    }

    void aHandlerForBrokenPipesIsKept()
    {
        std::signal(SIGPIPE, hear);
        startRuntime();
        QVERIFY(actionOf(SIGPIPE).sa_handler == hear);
    }

    void aWritePastTheSizeLimitFails()
    {
        const QTemporaryDir folder;
        const QStringList before = hostState(0);
        for (int round = 0; round < 2; ++round) {
            startRuntime();
            // The end of another runtime changes nothing for this one.
            const std::unique_ptr<QThread> thread(QThread::create([] { const Runtime other; }));
            thread->start();
            QVERIFY(thread->wait());
            {
                const auto limit = limitFileSize(1 << 20);
                QCOMPARE(awaited<QStringList>("writeTooMuch", folder.filePath("a")),
                         QStringList(5, "EFBIG"));
            }
            runtime.reset();
            QCOMPARE(hostState(0), before);
        }
    }

    void childrenInheritNoHandlingOfTheSizeLimit()
    {
        startRuntime();
        const QStringList arguments{"-c", "ulimit -c 0; kill -XFSZ $$"};
        QProcess child;
        child.start("sh", arguments);
        QVERIFY(child.waitForFinished());
        QCOMPARE(child.exitStatus(), QProcess::CrashExit);
        const auto outcome =
            node().import("node:child_process").call<Object>("spawnSync", "sh", arguments);
        QCOMPARE(outcome.get<QString>("signal"), "SIGXFSZ");
    }

    void aHandlerForTheSizeLimitIsKept_data()
    {
        QTest::addColumn<bool>("hostFirst");
        QTest::newRow("host-first") << true;
        QTest::newRow("node-first") << false;
    }

    void aHandlerForTheSizeLimitIsKept()
    {
        QFETCH(bool, hostFirst);
        if (!hostFirst)
            startRuntime();
        std::signal(SIGXFSZ, hear);
        if (hostFirst)
            startRuntime();
        const QTemporaryDir folder;
        const auto limit = limitFileSize(1 << 20);
        QCOMPARE(awaited<QStringList>("writeTooMuch", folder.filePath("a")),
                 QStringList(5, "EFBIG"));
        QVERIFY(signalsHeard >= 5);
        runtime.reset();
        QVERIFY(actionOf(SIGXFSZ).sa_handler == hear);
    }

    void theWorkingDirectoryIsShared()
    {
        const QTemporaryDir folder;
        const QString top = QDir(folder.path()).canonicalPath();
        QVERIFY(QDir(top).mkdir("é") && QDir(top).mkdir("b"));
        startRuntime();
        script<void>("startLocator");
        QCOMPARE(awaited<QStringList>("locate"), QStringList(7, QDir::currentPath()));
        QVERIFY(QDir::setCurrent(top + "/é"));
        QCOMPARE(awaited<QStringList>("locate"), QStringList(7, top + "/é"));
        node().evaluate("process.chdir('../b')");
        QCOMPARE(QDir::currentPath(), top + "/b");
        QCOMPARE(awaited<QStringList>("locate"), QStringList(7, top + "/b"));

        // As in plain Node, a folder that has gone keeps its name only if that has been asked for.
        QVERIFY(QDir().rmdir(top + "/b"));
        QCOMPARE(text("process.cwd()"), top + "/b");
        QVERIFY(QDir::setCurrent(top + "/é") && QDir().rmdir(top + "/é"));
        QCOMPARE(text("try { process.cwd() } catch (e) { e.code + ' ' + e.syscall }"),
                 "ENOENT uv_cwd");
    }

    void aPackageCannotCacheTheWorkingDirectory()
    {
        startRuntime();
        node().import("graceful-fs");
        const Object path = node().import("node:path");
        for (int round = 0; round < 2; ++round) {
            QVERIFY(QDir::setCurrent(".."));
            const QString expected = QDir::currentPath();
            QCOMPARE(path.call<QString>("resolve"), expected);
            QCOMPARE(QDir::currentPath(), expected);
        }
    }

    void theEnvironmentIsALayer()
    {
        qputenv("SHARING_CHANGED", "host");
        qputenv("SHARING_DELETED", "host");
        startRuntime();
        qputenv("SHARING_LATE", "late");
        node().evaluate(R"(
            process.env.SHARING_CHANGED = 1;
            Object.assign(process.env, { SHARING_NEW: undefined });
            delete process.env.SHARING_DELETED;
        )");
        const char *listing = "Object.entries(process.env).filter(([name]) => "
                              "name.startsWith('SHARING_')).sort().join(' ')";
        const QString changed = "SHARING_CHANGED,1 SHARING_LATE,late SHARING_NEW,undefined";
        QCOMPARE(text(listing), changed);
        QCOMPARE(script<QString>("printSync", listing), changed);
        QCOMPARE(text("typeof process.env.SHARING_CHANGED"), "string");
        QVERIFY(node().evaluate<bool>("process.env.hasOwnProperty('SHARING_LATE')"));
        QVERIFY(!node().evaluate<bool>("'SHARING_DELETED' in process.env"));
        QVERIFY(node()
                    .import("node:util")
                    .call<QString>("inspect", node().evaluate<Object>("process.env"))
                    .contains("SHARING_LATE: 'late'"));

        startRuntime();
        QCOMPARE(text(listing), "SHARING_CHANGED,host SHARING_DELETED,host SHARING_LATE,late");
    }

    void anEnvFileStaysInTheRuntime()
    {
        startRuntime();
        if (text("typeof process.loadEnvFile") == "undefined")
            QSKIP("This Node has no process.loadEnvFile");
        qputenv("SHARING_KEPT", "host");
        node().evaluate("process.loadEnvFile('settings.env')");
        QCOMPARE(text("process.env.SHARING_KEPT + ' ' + process.env.SHARING_NEW"), "host file");
        QVERIFY(!qEnvironmentVariableIsSet("SHARING_NEW"));
    }

    void noDebuggerListens()
    {
        qputenv("NODE_OPTIONS", "--inspect=127.0.0.1:0 --no-deprecation");
        std::signal(SIGUSR1, hear);
        const int before = listeningSockets();
        startRuntime();
        std::raise(SIGUSR1);
        QCOMPARE(signalsHeard, 1);
        const char *options = "[process.env.NODE_OPTIONS, process.noDeprecation].join()";
        QCOMPARE(text(options), ",");
        QCOMPARE(awaited<QString>("print", options), ",");
        QCOMPARE(listeningSockets(), before);
        // The count does see a port.
        awaited<int>("serveTls");
        QCOMPARE(listeningSockets(), before + 1);
    }

    void bothKindsOfTlsWorkTogether_data()
    {
        QTest::addColumn<bool>("qtFirst");
        QTest::newRow("qt-first") << true;
        QTest::newRow("node-first") << false;
    }

    void bothKindsOfTlsWorkTogether()
    {
        QFETCH(bool, qtFirst);
        if (qtFirst)
            QVERIFY(QSslSocket::supportsSsl());
        // Also after a restart, which must leave OpenSSL usable.
        for (int round = 0; round < 2; ++round) {
            startRuntime();
            const int port = awaited<int>("serveTls");
            QSslConfiguration configuration = QSslConfiguration::defaultConfiguration();
            configuration.setCaCertificates({QSslCertificate(pem("cert"))});
            QSslSocket client;
            client.setSslConfiguration(configuration);
            client.connectToHostEncrypted("127.0.0.1", quint16(port));
            QTRY_VERIFY2(client.isEncrypted(), qPrintable(client.errorString()));
            client.write("from qt");
            QTRY_COMPARE(client.peek(100), "FROM QT");

            configuration.setLocalCertificate(QSslCertificate(pem("cert")));
            configuration.setPrivateKey(QSslKey(pem("key"), QSsl::Ec));
            configuration.setPeerVerifyMode(QSslSocket::VerifyNone);
            QSslServer server;
            server.setSslConfiguration(configuration);
            QVERIFY(server.listen(QHostAddress::LocalHost));
            const auto answer =
                script<QFuture<QString>>("askTls", int(server.serverPort()), "from node");
            QTRY_VERIFY(server.hasPendingConnections());
            QTcpSocket *peer = server.nextPendingConnection();
            QTRY_COMPARE(peer->peek(100), "from node");
            peer->write(peer->readAll().toUpper());
            QCOMPARE(finished(answer).result(), "FROM NODE");
            runtime.reset();
        }
    }

    void qtKeepsTheSystemsTlsPolicy_data() { bothKindsOfTlsWorkTogether_data(); }

    void qtKeepsTheSystemsTlsPolicy()
    {
        QFETCH(bool, qtFirst);
        qputenv("OPENSSL_CONF", "openssl-policy.cnf");
        if (qtFirst)
            QVERIFY(QSslSocket::supportsSsl());
        startRuntime();
        const int port = awaited<int>("serveTls");
        QStringList names;
        for (const QSslCipher &cipher : QSslConfiguration::supportedCiphers())
            names << cipher.name();
        QCOMPARE(names, (QStringList{"TLS_AES_256_GCM_SHA384", "ECDHE-ECDSA-AES256-GCM-SHA384"}));
        QCOMPARE(awaited<QString>("askTls", port, "from node"), "FROM NODE");
        QCOMPARE(script<QString>("digest"), "e3b0c442");
    }

    void aMistakeInOpenSslsConfigurationIsPassedOver_data() { bothKindsOfTlsWorkTogether_data(); }

    void aMistakeInOpenSslsConfigurationIsPassedOver()
    {
        QFETCH(bool, qtFirst);
        qputenv("OPENSSL_CONF", "openssl-mistake.cnf");
        if (qtFirst)
            QVERIFY(QSslSocket::supportsSsl());
        startRuntime();
        QVERIFY(QSslSocket::supportsSsl());
        QCOMPARE(script<QString>("digest"), "e3b0c442");
    }

    void openSslWithoutRandomNumbersIsAnError()
    {
        qputenv("OPENSSL_CONF", "openssl-empty.cnf");
        for (int round = 0; round < 2; ++round)
            QVERIFY(thrownBy([&] { startRuntime(); }).contains("OpenSSL has no random numbers"));
    }

    void decimalsSurviveAGermanLocale()
    {
        const QTemporaryDir folder(QCoreApplication::applicationDirPath() + "/locales-XXXXXX");
        const QStringList arguments{"-i", "de_DE", "-f", "UTF-8", folder.filePath("de_DE.UTF-8")};
        QVERIFY2(QProcess::execute("localedef", arguments) == 0, "It needs the package `locales`");
        qputenv("LOCPATH", QFile::encodeName(folder.path()));
        qputenv("LC_ALL", "de_DE.UTF-8");
        QVERIFY(std::setlocale(LC_ALL, ""));
        QLocale::setDefault(QLocale(QLocale::German));
        QCOMPARE(std::to_string(1.5).substr(0, 3), "1,5");

        startRuntime();
        QCOMPARE(text("1234.5.toLocaleString()"), "1.234,5");
        QCOMPARE(node().evaluate<double>("1.25 + 1e-2"), 1.26);
        const Object global = node().global();
        QCOMPARE(global.call<QString>("String", 1234.5), "1234.5");
        QCOMPARE(global.call<double>("parseFloat", "2.75"), 2.75);
        QCOMPARE(text("0.125.toFixed(2) + ' ' + 1.5e-7"), "0.13 1.5e-7");
        const Object json = global.get("JSON");
        const QVariant prices = QVariantMap{{"price", 0.1}};
        QCOMPARE(json.call<QString>("stringify", prices), R"({"price":0.1})");
        QCOMPARE(json.call<QVariant>("parse", R"({"price":0.1})"), prices);
        runtime.reset();
        QCOMPARE(std::to_string(1.5).substr(0, 3), "1,5");
    }

    void anAddonLoadsInEveryRuntime()
    {
        for (int round = 0; round < 3; ++round) {
            startRuntime();
            QCOMPARE(hashWithAddon(node()), emptyHash);
        }
        double elsewhere = 0;
        const std::unique_ptr<QThread> thread(QThread::create([&] {
            Runtime::Options options;
            options.baseDirectory = QDir::currentPath();
            Runtime other(options);
            elsewhere = hashWithAddon(other);
        }));
        thread->start();
        QVERIFY(thread->wait());
        QCOMPARE(elsewhere, emptyHash);
        QCOMPARE(hashWithAddon(node()), emptyHash);
    }
};

QTEST_GUILESS_MAIN(Sharing)
#include "sharing.moc"
