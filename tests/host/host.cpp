#include "device.h"
#include "test_case.h"

#include <qtnode/widgets.h>

#include <QtCore/QDir>
#include <QtCore/QTimer>
#include <QtWidgets/QApplication>
#include <QtWidgets/QLabel>

class Host : public TestCase
{
    Q_OBJECT

    /// Runs statements in an async function, with qtnode's exports in scope. Gives their result, or
    /// what they throw, as text.
    QString script(const QString &body)
    {
        node().global().set("qtnode", node().import("qtnode"));
        node().global().set("inspect", node().import("node:util").get("inspect"));
        return finished(node().evaluate<QFuture<QString>>(QString(R"((async () => {
            const { host, Qt, isDisposed, dispose, deferred, loadUi } = qtnode;
            const d = 'device' in host && host.device;
            %1
        })().then((v) => typeof v === 'string' ? v : inspect(v, { breakLength: Infinity, depth: 9, compact: 9 }), String))")
                                                              .arg(body)))
            .result();
    }

private Q_SLOTS:
    void initTestCase() { qtnode::registerType<std::optional<int>>(); }

    void usesMembers_data()
    {
        QTest::addColumn<QString>("result");
        const auto row = [](const char *body, const char *result) {
            QTest::newRow(body) << result;
        };
        row("d.level = 5; d.raise(); d.raise(2); d.raise(undefined); return [d.level, d.serial]",
            "[ 9, 'A' ]");
        row("return [d.describe(1), d.describe(1.5), d.describe('a'), d.describe('a', '?')]",
            "[ 'int 1', 'double 1.5', 'a!', 'a?' ]");
        row("d.big = 5; const first = d.big; d.big = 2n ** 60n; return [first, d.big > 0]",
            "[ 5n, true ]");
        row("d.mode = d.Mode.Busy; d.options = d.Fast | d.Option.Quiet; return [d.mode, d.options]",
            "[ 3, 3 ]");
        row("d.alignment = Qt.AlignTop | Qt.Alignment.AlignLeft; return d.alignment", "33");
        row("d.area = { x: 1, y: 2, width: 3, height: 4 }; d.size = { width: 0.5, height: 1 }; "
            "return [d.area, d.size]",
            "[ { x: 1, y: 2, width: 3, height: 4 }, { width: 0.5, height: 1 } ]");
        row("const unset = d.colour; d.colour = 'red'; return [unset, d.colour]",
            "[ '', '#ff0000' ]");
        row("d.source = 'a/b'; const first = d.source; d.source = new URL('http://c/'); return "
            "[first, d.source.host]",
            "[ 'a/b', 'c' ]");
        row("d.readings = [{ unit: 'V', place: { x: 1, y: 2 } }]; d.settings = { a: [1] }; return "
            "[d.readings, d.settings]",
            "[ [ { unit: 'V', place: { x: 1, y: 2 } } ], { a: [ 1 ] } ]");
        row("d.partner = d; return [d.partner === d, d.echo(d) === d, d.serialOf(d), "
            "d.serialOf(null), d]",
            "[ true, true, 'A', 'none', [Device] ]");
        row("return [d.half(8), d.half(undefined), d.inherits('QObject')]",
            "[ 4, undefined, true ]");
        row("return [d.children().length, d.findChild('deep').parent().parent() === d, "
            "d.findChild('x'), d.findChildren().length]",
            "[ 1, true, null, 2 ]");

        row("d.levle", "TypeError: Device has no member named 'levle'");
        row("d.secret()", "TypeError: Device has no member named 'secret'");
        row("d.levle = 1", "TypeError: Device has no property named 'levle'");
        row("host.devise",
            "TypeError: the host has no member named 'devise'. It has exposed: device");
        row("d.serial = ''", "TypeError: Device.serial is read-only");
        row("d.level = '1'", "TypeError: Device.level expects Int, got '1'");
        row("d.mode = 1", "RangeError: Device.mode expects Mode, got 1");
        row("d.colour = 'reddish'", "RangeError: 'reddish' is no QColor");
        row("d.area = { x: 1 }", "TypeError: Device.area at .y expects Int, got undefined");
        row("d.raise(0.5)", "RangeError: Device.raise: argument 1 (by) expects Int, got 0.5");
        row("d.raise(1, 2)",
            "TypeError: Device.raise expects raise(int) or raise(), got 2 argument(s)");
        row("d.serialOf(d.findChild('deep'))", "TypeError: Device.serialOf: argument 1 (other) "
                                               "expects Device, got an instance of QTimer");
        row("d.describe(true)", "TypeError: Device.describe: no overload takes these arguments\n"
                                "  describe(int): argument 1 (value) expects Int, got true\n"
                                "  describe(double): argument 1 (value) expects number, got true\n"
                                "  describe(QString): argument 1 (text) expects string, got true");
        row("d.locale",
            "TypeError: a QLocale cannot cross to JavaScript. See qtnode::registerType");
        row("d.fail()", "Error: the device is broken");
        row("dispose(d)", "TypeError: dispose: this Device belongs to the host");
        row("loadUi('form.ui')", "Error: loadUi needs the host to call qtnode::enableWidgets");
    }

    void usesMembers()
    {
        Device device("A");
        (new QTimer(new QObject(&device)))->setObjectName("deep");
        node().expose("device", &device);
        QTEST(script(QTest::currentDataTag()), "result");
    }

    void connectsAndDisconnects()
    {
        Device device("A");
        node().expose("device", &device);
        script(R"(globalThis.heard = [];
            const listener = (level) => heard.push(level);
            d.levelChanged.connect(listener);
            const stop = d.levelChanged.connect(() => { heard.push('first only'); stop(); });
            d.measured.connect((reading, by, locale) => heard.push(reading.unit, by === d, locale));
            d.measured.connect(() => { throw new Error('in a listener'); });
            d.raise();
            globalThis.leave = () => d.levelChanged.disconnect(listener);)");
        device.raise();
        node().evaluate("leave()");
        device.raise();
        Q_EMIT device.measured({"V", {}}, &device, {});
        QCOMPARE(script("return heard"), "[ 1, 'first only', 2, 'V', true, undefined ]");
        QCOMPARE(takeErrors(), "Error: in a listener");
    }

    void awaitsSignalsAndFutures()
    {
        Device device;
        QTimer timer;
        node().expose("device", &device);
        node().expose("timer", &timer);
        device.promise.start();
        connect(&timer, &QTimer::timeout, [&] {
            device.raise(4);
            device.promise.addResult(QString("done"));
        });
        QCOMPARE(
            script(R"(host.timer.singleShot = true; host.timer.interval = 5; host.timer.start();
            return Promise.all([d.levelChanged.once(), d.measure(), host.timer.timeout.once()]))"),
            "[ [ 4 ], 'done', [] ]");
        device.promise.finish();
    }

    void aDeletedObjectSaysSo()
    {
        auto *device = new Device;
        node().expose("device", device);
        script(R"(globalThis.waiting = d.levelChanged.once().catch(String);
            d.destroyed.connect(() => (globalThis.heard = isDisposed(d)));
            globalThis.before = isDisposed(d))");
        delete device;
        const Device successor;
        QCOMPARE(
            script("return [before, heard, isDisposed(d), await waiting]"),
            "[ false, true, true, 'Error: Device.levelChanged: the object has been deleted' ]");
        QCOMPARE(script("d.level"), "Error: the Qt object has been deleted");
    }

    void connectionsEndWithTheRuntime()
    {
        Device device;
        node().expose("device", &device);
        script("d.levelChanged.connect(() => { throw 1 })");
        startRuntime();
        device.raise();
        QCOMPARE(device.level, 1);
    }

    void objectsCrossInCallsWithoutGeneratedCode()
    {
        Device device("A");
        const auto echo =
            node().evaluate<qtnode::Function<Device *(QObject *)>>("(value) => value");
        QCOMPARE(echo(&device), &device);
        QCOMPARE(echo(nullptr), nullptr);
        QVERIFY(thrownBy([&] { echo(this); }).contains("expects Device"));
        QCOMPARE(node().evaluate<QRect>("({ x: 1, y: 2, width: 3, height: 4 })"),
                 QRect(1, 2, 3, 4));
    }

    void reachesAnotherThreadByPromise()
    {
        QThread thread;
        auto *device = new Device("far");
        device->moveToThread(&thread);
        connect(&thread, &QThread::finished, device, &QObject::deleteLater);
        thread.start();
        node().expose("device", device);
        const QString result = script(R"(d.level = 2;
            // The assignment emits too, so it must have arrived before the connection is made.
            await d.level;
            const signal = d.levelChanged.once();
            const call = d.isOnOwnThread();
            d.raise();
            return [call instanceof Promise, await call, await signal, await d.level, await d.fail().catch(String)])");
        thread.quit();
        thread.wait();
        QCOMPARE(result, "[ true, true, [ 3 ], 3, 'Error: the device is broken' ]");
    }

    void aDeferredCallMayFindItsObjectGone()
    {
        auto *device = new Device;
        node().expose("device", device);
        node().global().set("destroy", std::function<void()>([&] { delete device; }));
        QCOMPARE(script("const call = deferred(d).raise(); destroy(); destroy = null; await call"),
                 "Error: the Qt object has been deleted");
    }

    void scriptsOwnWhatTheyConstruct()
    {
        Device parent;
        node().expose("device", &parent);
        node().registerClass<Device, QString>();
        node().registerClass<QLabel>("Label");
        QCOMPARE(script(R"(globalThis.kept = new host.Device('kept');
            globalThis.disposed = new host.Device('disposed');
            dispose(disposed);
            new host.Device('forgotten');
            new host.Device('child', d).objectName = 'child';
            new host.Device('listened to').levelChanged.connect(() => {});
            return [kept instanceof host.Device, d instanceof host.Label, isDisposed(disposed)])"),
                 "[ true, false, true ]");
        collect();
        QCOMPARE(Device::alive, 4);
        QCOMPARE(script("return d.findChild('child').serial"), "child");
        QCOMPARE(script("new host.Label(d)"),
                 "TypeError: new Label: argument 1 expects QWidget, got an instance of Device");
        startRuntime();
        QCOMPARE(Device::alive, 2);
    }

    void loadsAFormAndRunsItWithoutBlockingNode()
    {
        qtnode::enableWidgets(node());
        QCOMPARE(script(R"(const form = loadUi('form.ui');
            form.okButton.clicked.connect(() => form.accept());
            const user = setInterval(() => {
                if (!form.visible) return;
                clearInterval(user);
                form.nameEdit.text = 'typed';
                form.okButton.click();
            });
            return [await deferred(form).exec(), form.nameEdit.text, form.okButton === form.findChild('okButton')])"),
                 "[ 1, 'typed', true ]");
        QCOMPARE(script("loadUi('form.ui').okButon"),
                 "TypeError: QDialog has no member named 'okButon'");
        QVERIFY(script("loadUi('none.ui')")
                    .contains("cannot read " + QDir().absoluteFilePath("none.ui")));
        startRuntime();
        QCOMPARE(QApplication::allWidgets(), QWidgetList());
    }
};

QTEST_MAIN(Host)
#include "host.moc"
