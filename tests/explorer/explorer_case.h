#pragma once

#include "browser.h"
#include "test_case.h"

#include <QtCore/QTemporaryDir>
#include <QtQml/QQmlComponent>
#include <QtQuick/QQuickItem>
#include <QtQuick/QQuickWindow>

#include <filesystem>

/// A folder of sample files, and the example's window as a person sees and uses it.
class ExplorerCase : public TestCase
{
protected:
    static constexpr int rowHeight = 30;

    std::unique_ptr<QTemporaryDir> folder;
    QQuickWindow *window = nullptr;
    browser::Explorer *explorer = nullptr;

    QString path(const QString &name) const { return folder->filePath(name); }

    void write(const QString &name, int size = 0) const
    {
        QFile file(path(name));
        if (!file.open(QIODevice::WriteOnly) || !file.resize(size))
            qFatal("cannot write %s", qPrintable(name));
    }

    /// Makes `many/file-0` and so on. Most are hard links, which are quick to make.
    void writeMany(int count) const
    {
        QDir(folder->path()).mkdir("many");
        for (int i = 0; i < count; ++i) {
            const auto name = [](int number) { return QString("many/file-%1").arg(number); };
            if (i < 100)
                write(name(i), i);
            else
                std::filesystem::create_hard_link(path(name(i % 100)).toStdString(),
                                                  path(name(i)).toStdString());
        }
    }

    void makeSamples()
    {
        folder = std::make_unique<QTemporaryDir>();
        QDir(folder->path()).mkpath("docs/old");
        QDir(folder->path()).mkpath("Music");
        write("docs/letter");
        write("note10", 5);
        write("note9", 2500);
        write("Zebra", 70);
    }

    bool open(const QString &name = {})
    {
        engine = std::make_unique<QQmlEngine>();
        QQmlComponent component(engine.get(), QUrl::fromLocalFile(QDir().filePath("Main.qml")));
        QObject *root = component.createWithInitialProperties({{"startFolder", path(name)}});
        if (!root)
            qFatal("%s", qPrintable(component.errorString()));
        root->setParent(engine.get());
        window = qobject_cast<QQuickWindow *>(root);
        explorer = root->findChild<browser::Explorer *>();
        window->requestActivate();
        return QTest::qWaitForWindowActive(window, 30000);
    }

    QQuickItem *item(const char *name) const { return window->findChild<QQuickItem *>(name); }
    QString text(const char *name) const { return item(name)->property("text").toString(); }

    /// A property of the delegates that are in sight in a column of a view, from the top.
    QString shown(const char *view = "files", int column = 0, const char *role = "name") const
    {
        QStringList cells;
        const int last = item(view)->property("bottomRow").toInt();
        for (int row = item(view)->property("topRow").toInt(); row <= last; ++row) {
            QQuickItem *cell = nullptr;
            QMetaObject::invokeMethod(item(view), "itemAtCell", Q_RETURN_ARG(QQuickItem *, cell),
                                      Q_ARG(QPoint, QPoint(column, row)));
            if (cell && cell->mapToItem(item(view), QPointF{}).y() > -rowHeight)
                cells.append(cell->property(role).toString());
        }
        return cells.join(' ');
    }

    QString sizes() const { return shown("files", 1, "display"); }
    QString topRow() const { return shown().section(' ', 0, 0); }

    QPoint at(const char *name, int x, int row = 0) const
    {
        const double fromLeft = x < 0 ? item(name)->width() + x : x;
        return item(name)->mapToScene({fromLeft, (row + 0.5) * rowHeight}).toPoint();
    }

    void click(QPoint point) { QTest::mouseClick(window, Qt::LeftButton, {}, point); }
    void doubleClick(QPoint point) { QTest::mouseDClick(window, Qt::LeftButton, {}, point); }

    void type(const QByteArray &keys)
    {
        for (const char key : keys)
            QTest::keyClick(window, key);
    }
};
