#include "test_case.h"

#include <QtCore/QProcess>
#include <QtCore/QTemporaryDir>
#include <QtCore/QTranslator>
#include <QtQuick/QQuickItem>
#include <QtQuick/QQuickWindow>

/// Uses the example as a person would. Nothing here depends on how fast the machine is.
class ChronometerTest : public TestCase
{
    Q_OBJECT

    QQuickWindow *m_window = nullptr;

    bool open()
    {
        m_window = qobject_cast<QQuickWindow *>(load("Main.qml"));
        m_window->requestActivate();
        return QTest::qWaitForWindowActive(m_window, 30000);
    }

    QQuickItem *item(const char *name) const
    {
        auto *found = m_window->findChild<QQuickItem *>(name);
        if (!found)
            qFatal("no item is named %s", name);
        return found;
    }

    QString text(const char *name) const { return item(name)->property("text").toString(); }

    QRectF bounds(const char *name) const
    {
        return item(name)->mapRectToScene(item(name)->boundingRect());
    }

    void click(const char *name)
    {
        QTest::mouseClick(m_window, Qt::LeftButton, {}, bounds(name).center().toPoint());
    }

    double seconds(const char *readout) const
    {
        return QTime::fromString(text(readout) + '0', "mm:ss.zzz").msecsSinceStartOfDay() / 1000.0;
    }

    /// Whether a hand that turns once in `period` shows `time`, which was cut to hundredths.
    bool shows(const char *hand, double time, double period) const
    {
        return std::abs(std::remainder(item(hand)->rotation() / 360 * period - time, period)) <
               0.02;
    }

    bool runsOn() const
    {
        const double from = seconds("time");
        return QTest::qWaitFor([&] { return seconds("time") > from + 0.2; }, 30000);
    }

    static void takeScreenshot(QProcess &program, const QString &path)
    {
        auto environment = QProcessEnvironment::systemEnvironment();
        environment.insert("QT_QPA_PLATFORM", "offscreen");
        environment.insert("CHRONOMETER_SCREENSHOT", path);
        program.setProcessEnvironment(environment);
        program.start(PROGRAM, {});
        QVERIFY(program.waitForFinished(60000));
        QCOMPARE(program.exitStatus(), QProcess::NormalExit);
    }

private Q_SLOTS:
    void startsLapsStopsAndResets()
    {
        QVERIFY(open());
        QCOMPARE(text("time"), "00:00.00");
        QCOMPARE(text("startStop"), "Start");
        QVERIFY(!item("lap")->isEnabled());
        QVERIFY(!item("reset")->isEnabled());

        click("startStop");
        QCOMPARE(text("startStop"), "Stop");
        QVERIFY(runsOn());
        QVERIFY(shows("secondHand", seconds("time"), 60));
        QCOMPARE(item("lapHand")->rotation(), 0.0);
        QVERIFY(!item("reset")->isEnabled());

        click("lap");
        const double firstLap = seconds("lapTime");
        QCOMPARE(text("lapLabel"), "Lap 1");
        QVERIFY(firstLap > 0);
        QVERIFY(runsOn());
        QVERIFY(shows("lapHand", firstLap, 60));

        click("lap");
        QCOMPARE(text("lapLabel"), "Lap 2");
        QVERIFY(shows("lapHand", firstLap + seconds("lapTime"), 60));

        click("startStop");
        const QString stoppedAt = text("time");
        QTest::qWait(100);
        QCOMPARE(text("time"), stoppedAt);
        QCOMPARE(text("startStop"), "Start");
        QVERIFY(shows("secondHand", seconds("time"), 60));
        QVERIFY(shows("minuteHand", seconds("time"), 30 * 60));
        QVERIFY(!item("lap")->isEnabled());

        click("reset");
        QCOMPARE(text("time"), "00:00.00");
        QCOMPARE(text("lapTime"), "--:--.--");
        QVERIFY(!item("reset")->isEnabled());
        for (const char *hand : {"secondHand", "minuteHand", "lapHand"})
            QTRY_COMPARE_WITH_TIMEOUT(item(hand)->rotation(), 0.0, 30000);
    }

    void animatesTheHandsBack()
    {
        QVERIFY(open());
        click("startStop");
        QVERIFY(runsOn());
        click("startStop");
        const double stoppedAt = item("secondHand")->rotation();

        // A click would run the event loop, in which a slow machine might finish the animation.
        QVERIFY(QMetaObject::invokeMethod(item("reset"), "clicked"));
        QCOMPARE(text("time"), "00:00.00");
        QCOMPARE(item("secondHand")->rotation(), stoppedAt);
        QTRY_COMPARE_WITH_TIMEOUT(item("secondHand")->rotation(), 0.0, 30000);
    }

    void obeysTheKeyboard()
    {
        QVERIFY(open());
        QTest::keyClick(m_window, Qt::Key_Space);
        QVERIFY(runsOn());
        QTest::keyClick(m_window, Qt::Key_L);
        QCOMPARE(text("lapLabel"), "Lap 1");

        // The space bar must not press the button that was clicked last.
        click("lap");
        QTest::keyClick(m_window, Qt::Key_Space);
        QCOMPARE(text("startStop"), "Start");
        QCOMPARE(text("lapLabel"), "Lap 2");

        QTest::keyClick(m_window, Qt::Key_R);
        QCOMPARE(text("time"), "00:00.00");
    }

    void speaksGerman()
    {
        QVERIFY(open());
        click("startStop");
        click("lap");
        QTranslator german;
        QVERIFY(german.load(GERMAN));
        QCoreApplication::installTranslator(&german);
        engine->retranslate();
        QCOMPARE(text("lapLabel"), "Runde 1");
        QCOMPARE(text("startStop"), "Stopp");
    }

    void scalesWithTheWindow()
    {
        QVERIFY(open());
        const double width = bounds("startStop").width();
        m_window->resize(m_window->size() / 2);
        QTRY_COMPARE_WITH_TIMEOUT(bounds("startStop").width(), width / 2, 30000);
    }

    // The check is the fixture's: no handle, error or warning is left behind.
    void closesWhileRunning()
    {
        QVERIFY(open());
        click("startStop");
        QVERIFY(runsOn());
    }

    void savesAScreenshot()
    {
        const QTemporaryDir folder;
        QProcess program;
        takeScreenshot(program, folder.filePath("watch.png"));
        QCOMPARE(program.exitCode(), 0);
        const QImage picture(folder.filePath("watch.png"));
        QCOMPARE(picture.size(), QSize(480, 720));
        QVERIFY(!picture.allGray());
    }

    void saysWhenItCannotSave()
    {
        const QTemporaryDir folder;
        const QString path = folder.filePath("missing/watch.png");
        QProcess program;
        takeScreenshot(program, path);
        QCOMPARE(program.exitCode(), 1);
        QVERIFY(program.readAllStandardError().contains("Cannot save " + path.toLocal8Bit()));
    }
};

QTEST_MAIN(ChronometerTest)
#include "chronometer.moc"
