#include "main_window.h"
#include "test_case.h"

#include <qtnode/widgets.h>

#include <QtCore/QTemporaryDir>
#include <QtQuick/QQuickItem>
#include <QtQuickWidgets/QQuickWidget>
#include <QtWidgets/QLabel>
#include <QtWidgets/QMdiArea>
#include <QtWidgets/QMdiSubWindow>
#include <QtWidgets/QMenu>
#include <QtWidgets/QMenuBar>
#include <QtWidgets/QPlainTextEdit>
#include <QtWidgets/QToolButton>

class Workbench : public TestCase
{
    Q_OBJECT

    std::unique_ptr<MainWindow> start(const QString &folder)
    {
        // The form loader belongs to the runtime, and is no leak.
        qtnode::enableWidgets(node());
        keepHandles();
        auto window = std::make_unique<MainWindow>(folder);
        window->show();
        window->activateWindow();
        return QTest::qWaitForWindowActive(window.get()) ? std::move(window) : nullptr;
    }

    static void choose(const MainWindow &window, const QString &script)
    {
        for (QToolButton *button : window.findChildren<QToolButton *>()) {
            if (button->text() == script)
                QTest::mouseClick(button, Qt::LeftButton);
        }
    }

    static QMenu *menuOf(const MainWindow &window, const QString &title)
    {
        for (const QAction *action : window.menuBar()->actions()) {
            if (action->text() == title)
                return action->menu();
        }
        return nullptr;
    }

    static void chooseFromMenu(const MainWindow &window, Qt::Key menu, Qt::Key item)
    {
        QTest::keyClick(window.windowHandle(), menu, Qt::AltModifier);
        QTRY_VERIFY(QApplication::activePopupWidget());
        QTest::keyClick(QApplication::activePopupWidget(), item);
    }

    static QString lastLine(const MainWindow &window)
    {
        for (const QPlainTextEdit *text : window.findChildren<QPlainTextEdit *>()) {
            if (text->isReadOnly())
                return text->toPlainText().section('\n', -1);
        }
        return {};
    }

private Q_SLOTS:
    void scriptsOpenAndArrangeForms()
    {
        const auto window = start("scripts");
        QVERIFY(window);
        auto *area = window->findChild<QMdiArea *>();
        window->runScript("startup.ts");
        QTRY_VERIFY(lastLine(*window).startsWith("Choose a script"));
        for (int count = 2; count <= 3; ++count) {
            choose(*window, "new-note.ts");
            QTRY_COMPARE(area->subWindowList().size(), count);
        }
        const QList<QMdiSubWindow *> windows = area->subWindowList();
        QCOMPARE(windows[2]->windowTitle(), "Note 2");

        // The form has a parent now, and stays when the script has let go of it.
        collect();
        QTest::keyClicks(windows[1]->findChild<QPlainTextEdit *>(), "one two three");
        QCOMPARE(windows[1]->findChild<QLabel *>("countLabel")->text(), "3 words");

        const auto overlap = [&] {
            return windows[1]->geometry().intersects(windows[2]->geometry());
        };
        choose(*window, "cascade.ts");
        QTRY_VERIFY(overlap());
        choose(*window, "tile.ts");
        QTRY_VERIFY(!overlap());

        const QObject *switches =
            window->findChild<QQuickWidget *>()->rootObject()->findChild<QObject *>("switches");
        const int before = switches->property("text").toString().section(' ', 0, 0).toInt();
        area->setActiveSubWindow(windows[1]);
        QVERIFY(before >= 2);
        QCOMPARE(switches->property("text"), QString("%1 switches").arg(before + 1));

        choose(*window, "mistake.ts");
        QTRY_VERIFY2(lastLine(*window).contains("at mistake.ts:4:"), qPrintable(lastLine(*window)));
    }

    void scriptsAddMenusAndWidgets()
    {
        const auto window = start("scripts");
        QVERIFY(window);
        auto *area = window->findChild<QMdiArea *>();
        window->runScript("startup.ts");
        QTRY_VERIFY(menuOf(*window, "&Window"));
        choose(*window, "sketch.ts");
        QTRY_VERIFY(menuOf(*window, "S&ketch"));
        collect();

        const QPointer<QMdiSubWindow> frame = area->subWindowList().last();
        QWidget *pad = frame->widget();
        const auto ink = [pad] { return pad->grab().toImage().pixelColor(60, 40).name(); };
        const auto draw = [pad] {
            QTest::mousePress(pad, Qt::LeftButton, {}, {20, 40});
            QTest::mouseMove(pad, {100, 40});
            QTest::mouseRelease(pad, Qt::LeftButton, {}, {100, 40});
        };
        draw();
        QCOMPARE(ink(), "#008080");
        chooseFromMenu(*window, Qt::Key_K, Qt::Key_C);
        QCOMPARE(ink(), "#ffffff");
        chooseFromMenu(*window, Qt::Key_K, Qt::Key_O);
        draw();
        QCOMPARE(ink(), "#ffa500");

        chooseFromMenu(*window, Qt::Key_W, Qt::Key_B);
        QCOMPARE(area->viewMode(), QMdiArea::TabbedView);
        frame->close();
        QTRY_VERIFY(!frame);
        QVERIFY(!menuOf(*window, "S&ketch"));
    }

    void goesOnAfterAScriptsError()
    {
        const QTemporaryDir folder;
        const auto window = start(folder.path());
        QVERIFY(window);
        const auto runSource = [&](const QByteArray &source) {
            QFile file(folder.filePath("user.ts"));
            QVERIFY(file.open(QIODevice::WriteOnly));
            file.write("import { host } from 'qtnode';\n" + source);
            file.close();
            window->runScript("user.ts");
        };
        runSource("let x: = 1;");
        QTRY_VERIFY2(lastLine(*window).startsWith("SyntaxError: user.ts:2:8"),
                     qPrintable(lastLine(*window)));
        runSource("\nhost.area.tile();");
        QTRY_COMPARE(lastLine(*window),
                     "TypeError: QMdiArea has no member named 'tile' at user.ts:3:11");
        runSource("setTimeout(() => { throw new Error('late'); });");
        QTRY_VERIFY(lastLine(*window).contains("user.ts:2:"));
        QCOMPARE(takeErrors(), "Error: late");
        runSource("const text: string = 'mended'; host.window.log(text);");
        QTRY_COMPARE(lastLine(*window), "mended");

        // Scripts that know only the window's slots work beside the bindings.
        const QUrl form = QUrl::fromLocalFile(QDir("scripts").absoluteFilePath("note.ui"));
        runSource("import { loadUi } from 'qtnode'; host.window.open(loadUi(new URL('" +
                  form.toEncoded() + "')));");
        QTRY_VERIFY(window->findChild<QMdiArea *>()->findChild<QWidget *>("Note"));
    }
};

QTEST_MAIN(Workbench)
#include "workbench.moc"
