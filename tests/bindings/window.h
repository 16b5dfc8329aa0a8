#pragma once

#include <QtCore/QThread>
#include <QtCore/QTimer>
#include <QtGui/QIcon>
#include <QtWidgets/QListWidget>
#include <QtWidgets/QMainWindow>

/// A host's class, which is not bound.
class Window : public QMainWindow
{
    Q_OBJECT
    Q_PROPERTY(QColor tint MEMBER tint)
    Q_PROPERTY(QIcon badge READ badge WRITE setBadge)
    Q_PROPERTY(QListWidget *list MEMBER list CONSTANT)
    Q_PROPERTY(QTimer *distant MEMBER distant CONSTANT)

public:
    Window()
    {
        list->addItems({"one", "two", "three"});
        distant->moveToThread(&m_thread);
        connect(&m_thread, &QThread::finished, distant, &QObject::deleteLater);
        m_thread.start();
    }

    ~Window() override
    {
        m_thread.quit();
        m_thread.wait();
    }

    Q_DISABLE_COPY_MOVE(Window)

    Q_INVOKABLE void adopt(QWidget *widget) { widget->setParent(this); }
    Q_INVOKABLE void destroyObject(QObject *object) { delete object; }
    Q_INVOKABLE void refill()
    {
        list->clear();
        list->addItems({"four", "five", "six"});
    }
    Q_INVOKABLE QString update(const QString &what) { return "updated " + what; }
    Q_INVOKABLE QSize hintOf(QWidget *widget) { return widget->sizeHint(); }

    QColor tint;
    QIcon badge() const { return m_badge; }
    void setBadge(const QIcon &badge) { m_badge = badge; }

    QListWidget *list = new QListWidget(this);
    QTimer *distant = new QTimer;

private:
    QIcon m_badge;
    QThread m_thread;
};
