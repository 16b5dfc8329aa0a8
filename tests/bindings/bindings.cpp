// Qt's own classes in scripts. The cases are in TypeScript, but for those that need another host.

#include "script_cases.h"
#include "window.h"

#include <qtnode/widgets.h>

#include <QtCore/QDir>
#include <QtGui/QPainter>
#include <QtWidgets/QLabel>

class BindingsTest : public ScriptCases
{
    Q_OBJECT

    std::shared_ptr<void> prepare() override
    {
        auto window = std::make_shared<Window>();
        qtnode::enableWidgets(node());
        node().expose("window", window.get());
        return window;
    }

    static QString scriptOf(qtnode::Runtime &runtime, const char *body)
    {
        runtime.global().set(
            "require",
            runtime.import("node:module")
                .call<qtnode::Object>("createRequire", QDir().absoluteFilePath("index.js")));
        return QString(
                   "(() => { const { host } = require('qtnode'); const gui = require('qtnode/gui');"
                   "const widgets = require('qtnode/widgets'); %1 })()")
            .arg(body);
    }

private Q_SLOTS:
    void paintsAsCppDoes()
    {
        class Control : public QWidget
        {
            void paintEvent(QPaintEvent * /*event*/) override
            {
                QPainter painter(this);
                painter.fillRect(rect(), QColor("teal"));
                painter.setPen(QPen(Qt::black, 3, Qt::DashLine));
                painter.setBrush(Qt::white);
                painter.drawEllipse(QRectF(5.5, 5, 30, 20));
            }
        } control;
        auto *twin = node().evaluate<QWidget *>(scriptOf(node(), R"(
            const { Qt } = require('qtnode');
            return globalThis.twin = new (class extends widgets.QWidget {
                paintEvent() {
                    const painter = new gui.QPainter(this);
                    painter.fillRect(this.rect, new gui.QColor('teal'));
                    painter.setPen(new gui.QPen(Qt.black, 3, Qt.DashLine));
                    painter.setBrush(Qt.white);
                    painter.drawEllipse({ x: 5.5, y: 5, width: 30, height: 20 });
                }
            })();)"));
        control.resize(50, 40);
        twin->resize(50, 40);
        QCOMPARE(twin->grab().toImage(), control.grab().toImage());
    }

    void aSubclassOutlivesItsRuntime()
    {
        QWidget parent;
        node().expose("parent", &parent);
        const QPointer<QWidget> child = node().evaluate<QWidget *>(scriptOf(node(), R"(
            return new (class extends widgets.QLabel {
                get sizeHint() { return { width: 12, height: 345 }; }
            })('text', host.parent);)"));
        const QPointer<QWidget> orphan = node().evaluate<QWidget *>(
            scriptOf(node(), "return globalThis.kept = new widgets.QWidget();"));
        QCOMPARE(child->sizeHint(), QSize(12, 345));
        startRuntime();
        QVERIFY(!orphan);
        QCOMPARE(child->sizeHint(), QLabel("text").sizeHint());
    }

    void onlyTheGuiThreadMakesWidgets()
    {
        QString refusal;
        QString colour;
        const std::unique_ptr<QThread> thread(QThread::create([&] {
            qtnode::Runtime other;
            refusal =
                thrownBy([&] { other.evaluate<void>(scriptOf(other, "new widgets.QLabel();")); });
            colour =
                other.evaluate<QString>(scriptOf(other, "return new gui.QColor('red').name();"));
        }));
        thread->start();
        thread->wait();
        QCOMPARE(refusal,
                 "Error: new QLabel: only a Runtime on the thread of the QApplication can do this");
        QCOMPARE(colour, "#ff0000");
    }

    void anOverrideStaysOnItsThread()
    {
        auto *object = node().evaluate<QObject *>(scriptOf(node(), R"(
            const { QObject } = require('qtnode/core');
            return globalThis.kept = new (class extends QObject { eventFilter() { return true; } })();)"));
        bool isFiltered = true;
        QEvent event(QEvent::User);
        const std::unique_ptr<QThread> thread(
            QThread::create([&] { isFiltered = object->eventFilter(object, &event); }));
        thread->start();
        thread->wait();
        QVERIFY(!isFiltered);
        QTRY_VERIFY(!errors.isEmpty());
        QVERIFY(takeErrors().contains("on another thread"));
        QVERIFY(object->eventFilter(object, &event));
    }
};

QTEST_MAIN(BindingsTest)
#include "bindings.moc"
