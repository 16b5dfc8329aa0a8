// Plays the example with keys and the mouse. Its clock is silenced, and the test deals out the
// time.

#include "bricks.h"
#include "test_case.h"

#include <qtnode/widgets.h>

#include <QtCore/QTimer>
#include <QtWidgets/QApplication>
#include <QtWidgets/QGraphicsView>
#include <QtWidgets/QLabel>

class Bricks : public TestCase
{
    Q_OBJECT

    static constexpr double frame = 1.0 / 60;

    std::unique_ptr<bricks::Referee> m_game;
    QWidget *m_window = nullptr;
    QGraphicsView *m_view = nullptr;
    QTimer *m_clock = nullptr;

    /// The game's objects are the script's, and end with its runtime.
    void play(const std::function<void()> &moves)
    {
        qtnode::enableWidgets(node());
        m_game = std::make_unique<bricks::Referee>();
        for (QWidget *widget : QApplication::topLevelWidgets()) {
            if (widget->objectName() == "Window")
                m_window = widget;
        }
        m_view = m_window->findChild<QGraphicsView *>("view");
        m_clock = m_window->findChild<QTimer *>({}, Qt::FindDirectChildrenOnly);
        m_clock->blockSignals(true);
        m_window->activateWindow();
        if (QTest::qWaitForWindowActive(m_window))
            moves();
        else
            QTest::qFail("the window is not active", __FILE__, __LINE__);
        m_game.reset();
        startRuntime();
    }

    QString shown(const char *label) const { return m_window->findChild<QLabel *>(label)->text(); }
    void click(Qt::Key key) const { QTest::keyClick(m_window->windowHandle(), key); }

    void hold(Qt::Key key, double seconds) const
    {
        QTest::keyPress(m_window->windowHandle(), key);
        m_game->advance(seconds);
        QTest::keyRelease(m_window->windowHandle(), key);
    }

    QPoint inWindow(double x) const
    {
        return m_view->viewport()->mapTo(m_window,
                                         m_view->mapFromScene(qBound(1.0, x, 798.0), 500));
    }

    void pointAt(double x) const { QTest::mouseMove(m_window->windowHandle(), inWindow(x)); }

    /// Calls `steer` before each frame, for at most ten minutes of the game's time.
    bool playUntil(const std::function<bool()> &isDone, const std::function<void(int)> &steer = {})
    {
        for (int count = 0; count < 36000 && !isDone(); ++count) {
            if (steer)
                steer(count);
            m_game->advance(frame);
        }
        return isDone();
    }

private Q_SLOTS:
    void keysAndTheMouseSteer()
    {
        play([this] {
            QCOMPARE(m_game->paddleX(), 400);
            hold(Qt::Key_Left, 0.2);
            QVERIFY(m_game->paddleX() < 350);
            QCOMPARE(m_game->ballX(), m_game->paddleX());
            hold(Qt::Key_Right, 3);
            QCOMPARE(m_game->paddleX(), 742);
            pointAt(200);
            m_game->advance(1);
            QVERIFY(qAbs(m_game->paddleX() - 200) < 3);
            QTest::mouseClick(m_window->windowHandle(), Qt::LeftButton, {}, inWindow(200));
            QCOMPARE(m_game->phase(), "playing");
        });
    }

    void aHitScores()
    {
        play([this] {
            QCOMPARE(m_game->brickCount(), 55);
            // Only the scene and the game hold the bricks.
            collect();
            QVERIFY(m_view->grab().toImage().pixelColor(m_view->mapFromScene(400, 86)).red() > 200);
            click(Qt::Key_Space);
            QVERIFY(playUntil([this] { return m_game->brickCount() < 55; }));
            QCOMPARE(shown("scoreLabel"), "10");
            const double y = m_game->ballY();
            m_game->advance(0.1);
            QVERIFY(m_game->ballY() > y);
        });
    }

    void thePaddleSteersTheBall()
    {
        for (const int side : {-1, 1}) {
            play([this, side] {
                click(Qt::Key_Space);
                QVERIFY(playUntil([this] { return m_game->ballY() < 300; }));
                QVERIFY(playUntil([this] { return m_game->ballY() > 535; },
                                  [&](int) { pointAt(m_game->ballX() - 25 * side); }));
                QVERIFY(playUntil([this] { return m_game->ballY() < 535; }));
                const double x = m_game->ballX();
                m_game->advance(frame);
                QVERIFY((m_game->ballX() - x) * side > 0);
            });
        }
    }

    void aPauseStopsTheBallAndTheClock()
    {
        play([this] {
            click(Qt::Key_Space);
            click(Qt::Key_P);
            const double y = m_game->ballY();
            m_game->advance(1);
            QCOMPARE(m_game->ballY(), y);
            QVERIFY(!m_clock->isActive());
            click(Qt::Key_P);
            m_clock->blockSignals(false);
            QTRY_VERIFY(m_game->ballY() != y);
        });
    }

    void threeMissesEndTheGame()
    {
        play([this] {
            for (int lives = 3; lives > 0; --lives) {
                QCOMPARE(shown("livesLabel").size(), lives);
                click(Qt::Key_Space);
                hold(Qt::Key_Left, 1);
                QVERIFY(playUntil([this] { return m_game->phase() != "playing"; }));
            }
            QCOMPARE(m_game->phase(), "over");
            QVERIFY(shown("scoreLabel") != "0");
            click(Qt::Key_Space);
            QCOMPARE(shown("scoreLabel"), "0");
            QCOMPARE(shown("livesLabel").size(), 3);
            QCOMPARE(m_game->brickCount(), 55);
        });
    }

    void theLastBrickStartsALevel()
    {
        play([this] {
            click(Qt::Key_Space);
            // The aim drifts, so that the ball does not repeat its path.
            QVERIFY(playUntil(
                [this] { return m_game->phase() != "playing"; },
                [this](int count) { pointAt(m_game->ballX() + 25 * std::sin(count / 97.0)); }));
            QCOMPARE(shown("levelLabel"), "2");
            QCOMPARE(shown("livesLabel").size(), 4);
            collect();
            QCOMPARE(m_view->items().size(), m_game->brickCount() + 2);
        });
    }
};

QTEST_MAIN(Bricks)
#include "bricks.moc"
