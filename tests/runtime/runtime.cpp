#include "test_case.h"

#include <QtCore/QDir>
#include <QtCore/QProcess>
#include <QtCore/QThread>
#include <QtCore/QTimer>

#include <unistd.h>

using qtnode::Runtime;

namespace {

QStringList messages;

void record(QtMsgType type, const QMessageLogContext &context, const QString &text)
{
    const char *const levels[] = {"debug", "warning", "critical", "fatal", "info"};
    messages << QString("%1 %2 %3").arg(context.category, levels[type], text);
}

/// What is logged while `work` runs.
QStringList logged(const std::function<void()> &work)
{
    const QtMessageHandler previous = qInstallMessageHandler(record);
    work();
    qInstallMessageHandler(previous);
    return std::exchange(messages, {});
}

/// An application that quits with work pending, and never names its Runtime's end.
int quitWithWorkPending()
{
    Runtime &node = Runtime::current();
    node.global().set("net", node.import("node:net"));
    node.global().set("threads", node.import("node:worker_threads"));
    static const auto outlivesMain = node.evaluate<qtnode::Object>(R"(
        process.on('exit', (code) => console.log('exit event', code));
        setInterval(() => {}, 1);
        new threads.Worker('setInterval(() => {}, 1)', { eval: true });
        net.createServer().listen(0, '127.0.0.1');
    )");
    node.evaluate<QFuture<void>>("new Promise((done) => setTimeout(done, 1e9))");
    QTimer::singleShot(50, qApp, [] { QCoreApplication::exit(7); });
    return QCoreApplication::exec();
}

} // namespace

class RuntimeTest : public TestCase
{
    Q_OBJECT

private Q_SLOTS:
    void uncaughtErrors_data()
    {
        QTest::addColumn<QString>("script");
        QTest::addColumn<QString>("heard");
        QTest::addColumn<QString>("reported");
        const QString both = "Error: rejected\nError: thrown";
        const auto row = [](const char *name, const QString &script, const QString &heard,
                            const QString &reported) {
            QTest::newRow(name) << script << heard << reported;
            // A domain forbids a capture callback.
            if (!script.contains("Capture"))
                QTest::addRow("%s, with domains", name)
                    << "require('domain');" + script << heard << reported;
        };
        row("nobody listens", "fail()", "", both);
        row("repl", "require('repl'); fail()", "", both);
        row("a running repl",
            "const input = new (require('stream').PassThrough)();"
            "const output = new (require('stream').PassThrough)();"
            "output.on('data', (text) => /Uncaught.*typed/s.test(text) && hear('typed'));"
            "require('repl').start({ input, output });"
            "input.write('void process.nextTick(() => { throw Error(`typed`) })\\n')",
            "typed", "");
        row("no listener is seen",
            "hear(process.listenerCount('uncaughtException') + "
            "process.listenerCount('unhandledRejection')); fail()",
            "0", both);
        row("a listener", "process.on('uncaughtException', (e, origin) => hear(origin)); fail()",
            "unhandledRejection,uncaughtException", "");
        row("a listener for once", "process.once('uncaughtException', hear); fail()",
            "Error: rejected", "Error: thrown");
        row("a listener for rejections", "process.on('unhandledRejection', hear); fail()",
            "Error: rejected", "Error: thrown");
        row("a first listener for rejections, for once",
            "process.prependOnceListener('unhandledRejection', hear); fail()", "Error: rejected",
            "Error: thrown");
        row("a listener for rejections that throws",
            "process.on('unhandledRejection', (e) => { throw e }); Promise.reject(Error('first')); "
            "fail()",
            "", "Error: first\n" + both);
        row("a monitor", "process.on('uncaughtExceptionMonitor', hear); fail()",
            "Error: rejected,Error: thrown", both);
        row("a monitor that removes listeners",
            "process.on('uncaughtExceptionMonitor', () => "
            "process.removeAllListeners('uncaughtException')); fail()",
            "", both);
        row("listeners removed",
            "for (const name of ['uncaughtException', 'unhandledRejection']) process.on(name, "
            "hear).removeAllListeners(name); fail()",
            "", both);
        row("a listener after all were removed",
            "process.removeAllListeners().on('unhandledRejection', hear); fail()",
            "Error: rejected", "Error: thrown");
        row("emitted by hand", "process.emit('uncaughtException', Error('by hand'))", "",
            "Error: by hand");
        // As source-map-support does.
        row("a patched emit that exits if nobody listens",
            "const { emit } = process; process.emit = (name, ...args) => name === "
            "'uncaughtException' && !process.listenerCount(name) ? process.exit(1) : "
            "emit.call(process, name, ...args); fail()",
            "", both);
        row("a capture callback", "process.setUncaughtExceptionCaptureCallback(hear); fail()",
            "Error: rejected,Error: thrown", "");
        row("a capture callback that throws",
            "process.setUncaughtExceptionCaptureCallback((e) => { hear(e); throw e }); fail()",
            "Error: rejected,Error: thrown", both);
        row("a capture callback that has gone",
            "for (const f of [hear, null]) process.setUncaughtExceptionCaptureCallback(f); fail()",
            "", both);
        row("a domain that listens", "require('domain').create().on('error', hear).run(fail)",
            "Error: rejected,Error: thrown", "");
        row("a domain that does not listen",
            "require('domain').create().run(() => { Promise.reject(Error('first')); fail() })", "",
            "Error: first\n" + both);
        row("a domain's own emit",
            "const d = require('domain').create(); d.run(() => { try { d.emit('error', Error('e')) "
            "} catch (e) { hear(e) } })",
            "Error: e", "");
        row("a domain that throws",
            "require('domain').create().on('error', (e) => { throw e }).run(fail)", "", both);
        row("outside a domain",
            "require('domain').create().on('error', hear).run(() => setTimeout(() => { throw "
            "'inside' })); fail()",
            "inside", both);
    }

    void uncaughtErrors()
    {
        QFETCH(QString, script);
        node().global().set(
            "require", node()
                           .import("node:module")
                           .call<qtnode::Object>("createRequire", QDir().absoluteFilePath("a.js")));
        node().evaluate(R"(
            const heard = [];
            const hear = (what) => void heard.push(String(what));
            function fail() {
                Promise.reject(new Error('rejected'));
                setTimeout(() => { throw new Error('thrown') });
            })");
        node().evaluate(script);
        // Timers fire in order, and Node goes on after an error in an immediate. No domain may
        // have stayed active.
        const auto last = node().evaluate<QFuture<bool>>(
            "new Promise((f) => setTimeout(setImmediate, 2, () => f(!process.domain)))");
        QVERIFY(finished(last).result());
        QStringList reported = takeErrors().split('\n');
        reported.sort();
        QTEST(reported.join('\n'), "reported");
        QTEST(node().evaluate<QString>("heard.join()"), "heard");
    }

    void isOneForEachThread()
    {
        QCOMPARE(&Runtime::current(), runtime.get());
        QCOMPARE(thrownBy([] { Runtime another; }),
                 "Error: this thread has a Runtime already; destroy that one first");
        runtime.reset();
        QCOMPARE(thrownBy([] { Runtime lost({"/no/such/folder"}); }),
                 "Error: Options::baseDirectory is no folder on disk: /no/such/folder");
        runtime.reset(&Runtime::current());
        QCOMPARE(node().evaluate<int>("1"), 1);
    }

    void consoleGoesToALoggingCategory()
    {
        const QStringList lines = logged([&] {
            node().evaluate(R"(console.debug('d'); console.log('%s\nü', 1); console.warn({ w: 1 });
                console.error('e'); process.stdout.write('a'); process.stdout.write('b\nc'))");
            finished(node().evaluate<QFuture<void>>("new Promise(setImmediate)"));
        });
        QCOMPARE(lines, (QStringList{"qtnode.console debug d", "qtnode.console info 1\nü",
                                     "qtnode.console warning { w: 1 }", "qtnode.console critical e",
                                     "qtnode.console info ab", "qtnode.console info c"}));
    }

    void aBrokenPipeIsAnErrorOfTheScript()
    {
        int ends[2] = {};
        QCOMPARE(pipe(ends), 0);
        close(ends[0]);
        const QString error =
            thrownBy([&] { node().import("node:fs").call("writeSync", ends[1], "x"); });
        close(ends[1]);
        QVERIFY2(error.contains("EPIPE"), qPrintable(error));
    }

    void reportsErrorsWithNoCaller()
    {
        node().evaluate("setTimeout(() => { throw new RangeError('timer') }); Promise.reject(5)");
        QTRY_COMPARE(errors.size(), 2);
        QCOMPARE(takeErrors(), "Error: 5\nRangeError: timer");
        QVERIFY(node().isRunning());
    }

    void logsThemIfNothingIsConnected()
    {
        runtime->disconnect();
        const QStringList lines = logged([&] {
            node().evaluate("Promise.reject(new Error('unheard'))");
            QVERIFY(QTest::qWaitFor([] { return !messages.isEmpty(); }));
        });
        QVERIFY2(lines.first().startsWith("qtnode warning Error: unheard\n    at "),
                 qPrintable(lines.first()));
    }

    void stopsOnExit_data()
    {
        QTest::addColumn<QString>("script");
        QTest::newRow("call") << "leave()";
        QTest::newRow("timer") << "setTimeout(leave)";
        QTest::newRow("promise job") << "Promise.resolve().then(leave)";
    }

    void stopsOnExit()
    {
        QFETCH(QString, script);
        const QSignalSpy stopped(runtime.get(), &Runtime::stopped);
        const auto source = node().import("node:events").construct("EventEmitter");
        const auto pending = node().evaluate<QFuture<void>>("new Promise(() => {})");
        QString heard;
        source.on<QString>("e", &node(), [&](const QString &text) { heard += text; });
        node().global().set("source", source);
        node().evaluate(R"(function leave() {
            source.emit('e', 'before');
            try { process.exit(3) } finally { source.emit('e', 'after') }
        })");
        thrownBy([&] { node().evaluate(script); });

        QTRY_COMPARE(stopped.count(), 1);
        QCOMPARE(stopped.first().first(), 3);
        QCOMPARE(heard, "before");
        QVERIFY(!node().isRunning());
        const QString error = "Error: the runtime has stopped with exit code 3";
        QCOMPARE(thrownBy([&] { source.call("emit", "e"); }), error);
        QCOMPARE(failureOf(pending), error);
        startRuntime();
        QCOMPARE(node().evaluate<QString>("typeof source"), "undefined");
    }

    void mayBeDestroyedInsideACallback()
    {
        using Callback = std::function<void()>;
        const auto call =
            node().evaluate<qtnode::Function<void(Callback)>>("(f) => { f(); for (;;); }");
        QCOMPARE(thrownBy([&] { call([&] { runtime.reset(); }); }),
                 "Error: the runtime has been destroyed");
        startRuntime();
        node().global().call("setTimeout", Callback([&] { runtime.reset(); }));
        QTRY_VERIFY(!runtime);
        startRuntime();
    }

    void theApplicationQuitsWithWorkPending()
    {
        QProcess application;
        application.setProcessChannelMode(QProcess::MergedChannels);
        application.start(QCoreApplication::applicationFilePath(), {"--quit-with-work-pending"});
        QVERIFY(application.waitForFinished(60000));
        QCOMPARE(application.readAll(), "qtnode.console: exit event 0\n");
        QCOMPARE(application.exitStatus(), QProcess::NormalExit);
        QCOMPARE(application.exitCode(), 7);
    }
};

int main(int argc, char *argv[])
{
    const QCoreApplication application(argc, argv);
    if (QCoreApplication::arguments().contains("--quit-with-work-pending"))
        return quitWithWorkPending();
    RuntimeTest test;
    return QTest::qExec(&test, argc, argv);
}

#include "runtime.moc"
