// Prints what one function of a script gives. With no script, that is what C++ takes to paint the
// lines.
#include <qtnode/qtnode.h>

#include <QtCore/QElapsedTimer>
#include <QtGui/QPainter>
#include <QtWidgets/QApplication>
#include <QtWidgets/QWidget>

#include <cstdio>

namespace {

class Lines : public QWidget
{
    void paintEvent(QPaintEvent * /*event*/) override
    {
        QPainter painter(this);
        for (int i = 0; i < 10000; ++i)
            painter.drawLine(i % 100, i / 100, (i % 100) + 3, (i / 100) + 2);
    }
};

double paintInCpp()
{
    Lines widget;
    widget.resize(110, 110);
    widget.grab();
    QElapsedTimer timer;
    timer.start();
    for (int i = 0; i < 100; ++i)
        widget.grab();
    return double(timer.nsecsElapsed()) / 100;
}

} // namespace

int main(int argc, char **argv)
{
    const QApplication application(argc, argv);
    const QStringList arguments = QApplication::arguments();
    if (arguments.size() < 3)
        return std::printf("%f\n", paintInCpp()) < 0;
    qtnode::Runtime node;
    QFuture<double> figure = node.import(arguments[1]).call<QFuture<double>>(arguments[2]);
    while (!figure.isFinished())
        QApplication::processEvents(QEventLoop::WaitForMoreEvents);
    return std::printf("%f\n", figure.result()) < 0;
}
