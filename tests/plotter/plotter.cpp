#include "plotter.h"
#include "oscillator.h"
#include "script_cases.h"

#include <QtWidgets/QApplication>
#include <QtWidgets/QPushButton>
#include <QtWidgets/QSlider>

class PlotterTest : public ScriptCases
{
    Q_OBJECT

    QWidget *showWindow()
    {
        oscillator::showWindow();
        // The module stays loaded, and nothing but being visible keeps its window.
        collect();
        QWidget *window = QApplication::topLevelWidgets().value(0);
        return window && QTest::qWaitForWindowExposed(window) ? window : nullptr;
    }

    static QColor colorAt(Plotter &plotter, QPointF point)
    {
        const QPointF pixel = plotter.toPixel(point);
        return plotter.grab().toImage().pixelColor(int(pixel.x()), int(pixel.y()));
    }

private Q_SLOTS:
    void drawsTheCurvesOfTheScript()
    {
        QWidget *window = showWindow();
        QVERIFY(window);
        auto *plotter = window->findChild<Plotter *>();
        QCOMPARE(plotter->curveCount(), 3);
        const Curve *pulled = plotter->curve(1);
        QCOMPARE(pulled->valueAt(5), 10 * std::exp(-1.25));

        for (QSlider *slider : window->findChildren<QSlider *>())
            QTest::keyClick(slider, Qt::Key_Home);
        QCOMPARE(pulled->valueAt(5), 10.0);
        QCOMPARE(colorAt(*plotter, {4.5, 10}), pulled->color);
        startRuntime();
    }

    void tracesThePointer()
    {
        QWidget *window = showWindow();
        QVERIFY(window);
        auto *plotter = window->findChild<Plotter *>();
        const QColor plain = colorAt(*plotter, {2.72, -9});
        QTest::mouseMove(plotter, plotter->toPixel({2.72, -9}).toPoint());
        QTRY_VERIFY(colorAt(*plotter, {2.72, -9}) != plain);
        if (const QString file = qEnvironmentVariable("PLOTTER_SCREENSHOT"); !file.isEmpty())
            QVERIFY(window->grab().save(file));

        QTest::mouseMove(window->findChild<QPushButton *>());
        QTRY_COMPARE(colorAt(*plotter, {2.72, -9}), plain);
        startRuntime();
    }

    void scrollsZoomsAndResets()
    {
        QWidget *window = showWindow();
        QVERIFY(window);
        auto *plotter = window->findChild<Plotter *>();
        auto *reset = window->findChild<QPushButton *>();
        const PlotSettings home = plotter->settings();
        QVERIFY(!reset->isEnabled());

        const QPoint from = plotter->toPixel({5, 0}).toPoint();
        const QPoint to = plotter->toPixel({3, 0}).toPoint();
        QTest::mousePress(plotter, Qt::LeftButton, {}, from);
        QTest::mouseMove(plotter, to);
        QTest::mouseRelease(plotter, Qt::LeftButton, {}, to);
        QCOMPARE(qRound(plotter->settings().minX), 2);

        QWheelEvent wheel(to, to, {}, {0, 120}, {}, {}, Qt::NoScrollPhase, false);
        QApplication::sendEvent(plotter, &wheel);
        QCOMPARE(plotter->settings().spanX(), home.spanX() / 1.2);

        QTest::mouseClick(reset, Qt::LeftButton);
        QVERIFY(plotter->settings() == home);
        QVERIFY(!reset->isEnabled());
        startRuntime();
    }
};

QTEST_MAIN(PlotterTest)
#include "plotter.moc"
