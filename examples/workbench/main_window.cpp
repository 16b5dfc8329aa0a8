#include "main_window.h"

#include "bench.h"

#include <qtnode/widgets.h>

#include <QDockWidget>
#include <QMdiArea>
#include <QMdiSubWindow>
#include <QMenuBar>
#include <QPlainTextEdit>
#include <QQuickItem>
#include <QQuickWidget>
#include <QToolBar>

MainWindow::MainWindow(const QString &scriptFolder)
    : m_scripts(scriptFolder), m_area(new QMdiArea), m_log(new QPlainTextEdit)
{
    setWindowTitle("Workbench");
    resize(860, 560);
    setCentralWidget(m_area);

    auto *dock = new QDockWidget("Log");
    dock->setWidget(m_log);
    m_log->setReadOnly(true);
    addDockWidget(Qt::BottomDockWidgetArea, dock);
    resizeDocks({dock}, {130}, Qt::Vertical);

    QMenu *menu = menuBar()->addMenu("&Scripts");
    QToolBar *bar = addToolBar("Scripts");
    for (const QString &name : m_scripts.entryList({"*.ts"}, QDir::Files)) {
        if (name != "startup.ts" && !name.endsWith(".d.ts"))
            bar->addAction(menu->addAction(name, this, [this, name] { runScript(name); }));
    }

    auto *activity = new bench::Activity(this);
    auto *view = new QQuickWidget;
    view->setWindowTitle("Activity");
    view->setResizeMode(QQuickWidget::SizeRootObjectToView);
    view->setSource(QUrl("qrc:/Activity.qml"));
    view->rootObject()->setProperty("activity", QVariant::fromValue(activity));
    open(view);

    qtnode::Runtime &node = qtnode::Runtime::current();
    connect(&node, &qtnode::Runtime::errorOccurred, this, &MainWindow::showError);
    qtnode::enableWidgets(node);
    node.expose("window", this);
    node.expose("area", m_area);
    node.expose("activity", activity);
}

void MainWindow::runScript(const QString &name)
{
    try {
        qtnode::Runtime &node = qtnode::Runtime::current();
        node.forgetScripts();
        // Not import(), since a script may await something that needs Qt's loop, such as a dialog.
        node.importAsync(m_scripts.absoluteFilePath(name))
            .onFailed(this, [this](const qtnode::Error &error) {
                showError(error);
                return qtnode::Object();
            });
    } catch (const qtnode::Error &error) {
        showError(error);
    }
}

void MainWindow::open(QWidget *widget)
{
    if (widget)
        m_area->addSubWindow(widget)->show();
}

void MainWindow::log(const QString &text)
{
    m_log->appendPlainText(text);
}

void MainWindow::showError(const qtnode::Error &error)
{
    const QString folder = m_scripts.absolutePath() + '/';
    const QString frame = error.stack().split('\n').filter("    at ").filter(folder).value(0);
    QString text = QString("%1: %2 %3").arg(error.name(), error.message(), frame.trimmed());
    log(text.remove(folder).trimmed());
}
