#pragma once

#include <QDir>
#include <QMainWindow>

class QMdiArea;
class QPlainTextEdit;

namespace qtnode {
class Error;
}

/// A classic main window that runs the `.ts` files in a folder. Scripts know it as `host.window`.
class MainWindow : public QMainWindow
{
    Q_OBJECT

public:
    explicit MainWindow(const QString &scriptFolder);

public Q_SLOTS:
    /// Reads the file anew, so that an edit needs no restart.
    void runScript(const QString &name);
    /// Shows a widget as a sub-window.
    void open(QWidget *widget);
    void log(const QString &text);

private:
    void showError(const qtnode::Error &error);

    QDir m_scripts;
    QMdiArea *m_area;
    QPlainTextEdit *m_log;
};
