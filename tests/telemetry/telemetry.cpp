#include "station.h"
#include "test_case.h"

#include <QtCore/QProcess>
#include <QtCore/QTemporaryDir>
#include <QtQml/QQmlApplicationEngine>
#include <QtQuick/QQuickItem>
#include <QtQuick/QQuickWindow>

namespace {

constexpr int patience = 30000;

/// The example with its dashboard and a real broker. The sensor measures only when told to.
struct Scene : Station
{
    QList<device::Reading> made;
    QList<device::Reading> arrived;
    QQmlApplicationEngine engine;
    QQuickWindow *window = nullptr;

    bool open()
    {
        QObject::connect(&sensor, &device::Sensor::measured, &engine,
                         [this](const device::Reading &reading) { made.append(reading); });
        QObject::connect(&controlRoom, &device::ControlRoom::received, &engine,
                         [this](const device::Reading &reading) { arrived.append(reading); });
        engine.setInitialProperties(properties());
        engine.load("Main.qml");
        window = qobject_cast<QQuickWindow *>(engine.rootObjects().value(0));

        QFuture<void> started = start();
        if (!window || !QTest::qWaitFor([&] { return started.isFinished(); }, patience))
            return false;
        if (started.isCanceled()) {
            started.onFailed([](const qtnode::Error &error) { qWarning("%s", error.what()); });
            return false;
        }
        sensor.stop();
        return QTest::qWaitFor([this] { return backOffice.online() && isDelivered(); }, patience);
    }

    bool isDelivered() const { return backOffice.waiting() == 0 && arrived == made; }

    void measure(int times)
    {
        while (times-- > 0)
            sensor.measure();
    }

    QQuickItem *item(const char *name) const
    {
        auto *found = window->findChild<QQuickItem *>(name);
        if (!found)
            qFatal("no item is named %s", name);
        return found;
    }

    QString text(const char *name) const { return item(name)->property("text").toString(); }
    QString value(const char *name) const { return item(name)->property("value").toString(); }

    void click(const char *name) const
    {
        // A frame lays out whatever has changed.
        window->grabWindow();
        const QPointF at = item(name)->mapToScene(item(name)->boundingRect().center());
        QTest::mouseClick(window, Qt::LeftButton, {}, at.toPoint());
    }
};

/// A QGuiApplication would abort in this environment.
void startHeadless(QProcess &program, const QString &variable, const QString &value)
{
    auto environment = QProcessEnvironment::systemEnvironment();
    environment.insert("QT_QPA_PLATFORM", "none");
    environment.insert(variable, value);
    program.setProcessEnvironment(environment);
    program.start(PROGRAM, {"--headless"});
}

} // namespace

class TelemetryTest : public TestCase
{
    Q_OBJECT

private Q_SLOTS:
    void showsAnOutageAndCatchesUp()
    {
        Scene scene;
        QVERIFY(scene.open());
        QCOMPARE(scene.text("simulated"), "SIMULATED SENSOR");
        QCOMPARE(scene.text("status"), "Online");
        scene.measure(5);
        QTRY_VERIFY_WITH_TIMEOUT(scene.isDelivered(), patience);
        const qsizetype before = scene.made.size();

        scene.click("broker");
        QTRY_COMPARE_WITH_TIMEOUT(scene.text("status"), "Offline: keeping readings", patience);
        QTRY_COMPARE_WITH_TIMEOUT(scene.text("broker"), "Start the broker", patience);
        scene.measure(100);
        QCOMPARE(scene.value("waiting"), "100");
        QCOMPARE(scene.value("temperature"),
                 QString("%1 °C").arg(scene.made.last().temperature, 0, 'f', 1));
        QCOMPARE(scene.arrived.size(), before);

        scene.click("broker");
        QTRY_COMPARE_WITH_TIMEOUT(scene.text("status"), "Online", patience);
        scene.measure(5);
        QTRY_VERIFY_WITH_TIMEOUT(scene.isDelivered(), patience);
        QCOMPARE(scene.value("waiting"), "0");
        QCOMPARE(scene.value("delivered"), QString("#%1").arg(before + 105));
    }

    void losesNothingThatWasOnItsWay()
    {
        Scene scene;
        QVERIFY(scene.open());
        scene.sensor.start(5);
        for (int outage = 0; outage < 3; ++outage) {
            scene.measure(50);
            QCOMPARE(failureOf(scene.broker.stop()), "nothing was thrown");
            QTRY_VERIFY_WITH_TIMEOUT(!scene.backOffice.online(), patience);
            QCOMPARE(failureOf(scene.broker.start()), "nothing was thrown");
            QTRY_VERIFY_WITH_TIMEOUT(scene.backOffice.online(), patience);
        }
        scene.sensor.stop();
        QTRY_VERIFY_WITH_TIMEOUT(scene.isDelivered(), patience);
    }

    void dropsTheOldestWhenFull()
    {
        Scene scene;
        QVERIFY(scene.open());
        finished(scene.broker.stop());
        QTRY_VERIFY_WITH_TIMEOUT(!scene.backOffice.online(), patience);
        scene.arrived.clear();
        scene.backOffice.setCapacity(3);
        scene.measure(5);
        QCOMPARE(scene.item("waiting")->property("label").toString(), "Waiting (2 lost)");
        finished(scene.broker.start());
        QTRY_VERIFY_WITH_TIMEOUT(scene.arrived == scene.made.last(3), patience);
    }

    void takesCommands()
    {
        Scene scene;
        QVERIFY(scene.open());
        scene.click("warmer");
        QTRY_COMPARE_WITH_TIMEOUT(scene.text("setpoint"), "5 °C", patience);

        const QSignalSpy rejected(&scene.backOffice, &device::BackOffice::commandRejected);
        scene.controlRoom.requestSetpoint(99);
        scene.controlRoom.requestSetpoint(qQNaN());
        QTRY_COMPARE_WITH_TIMEOUT(rejected.count(), 2, patience);
        QCOMPARE(scene.text("problem"), "A command needs a setpoint from 0 to 10");
        QCOMPARE(scene.sensor.setpoint(), 5.0);
    }

    void runsWithNoGui()
    {
        const QTemporaryDir folder;
        QProcess program;
        startHeadless(program, "TMPDIR", folder.path());
        QByteArray output;
        const bool delivered = QTest::qWaitFor(
            [&] { return (output += program.readAll()).contains("simulated reading 2:"); },
            patience);

        // Before any check, since ~QProcess would kill the program and leave its broker behind.
        program.terminate();
        QVERIFY(program.waitForFinished(patience));
        QVERIFY2(delivered, program.readAllStandardError());
        QVERIFY(output.startsWith("Delivered simulated reading 1:"));
        QCOMPARE(program.exitStatus(), QProcess::NormalExit);
        QCOMPARE(program.exitCode(), 0);
        QVERIFY(QDir(folder.path()).isEmpty());
    }

    void saysWhatToInstall()
    {
        const QTemporaryDir folder;
        QProcess program;
        startHeadless(program, "MOSQUITTO", folder.filePath("mosquitto"));
        QVERIFY(program.waitForFinished(patience));
        QCOMPARE(program.exitCode(), 1);
        QVERIFY(program.readAllStandardError().contains("apt-get install mosquitto"));
    }
};

QTEST_MAIN(TelemetryTest)
#include "telemetry.moc"
