"""Does what work.mts does, in PyQt6, and prints the nanoseconds for one step."""

import sys
import time

try:
    from PyQt6.QtCore import QAbstractListModel, QCoreApplication, QEvent, QObject, QPoint, Qt
    from PyQt6.QtGui import QPainter
    from PyQt6.QtWidgets import QApplication, QGraphicsRectItem, QGraphicsScene, QWidget
except ImportError:
    print("NaN")
    sys.exit()

calls = 0


def timed(steps, rounds, work):
    for _ in range(rounds // 4):
        work()
    start = time.perf_counter_ns()
    for _ in range(rounds):
        work()
    return (time.perf_counter_ns() - start) / rounds / steps


def valueCall():
    point = QPoint()

    def work():
        for i in range(100_000):
            point.setX(i)

    return timed(100_000, 20, work)


def widgetCall():
    parent = QWidget()
    child = QWidget(parent)

    def work():
        for _ in range(100_000):
            if not parent.isAncestorOf(child):
                sys.exit("no child")

    return timed(100_000, 20, work)


def newValue():
    widget = QWidget()
    point = QPoint(1, 2)

    def work():
        for _ in range(10_000):
            widget.mapToParent(point)

    return timed(10_000, 40, work)


def override():
    class Mover(QGraphicsRectItem):
        def advance(self, _phase):
            global calls
            calls += 1

    scene = QGraphicsScene()
    for _ in range(100):
        scene.addItem(Mover())

    def work():
        for _ in range(100):
            scene.advance()

    figure = timed(20_000, 20, work)
    assert calls == 25 * 20_000
    return figure


def eventOverride():
    class Receiver(QObject):
        def event(self, event):
            global calls
            calls += event.type() == QEvent.Type.User
            return True

    receiver, event = Receiver(), QEvent(QEvent.Type.User)

    def work():
        for _ in range(20_000):
            QCoreApplication.sendEvent(receiver, event)

    figure = timed(20_000, 20, work)
    assert calls == 25 * 20_000
    return figure


def indexOverride():
    class Numbers(QAbstractListModel):
        def rowCount(self, _parent):
            return 20_000

        def data(self, index, _role):
            global calls
            calls += 1
            return index.row()

    model = Numbers()
    display = Qt.ItemDataRole.DisplayRole
    figure = timed(20_000, 20, lambda: model.match(model.index(0, 0), display, -1))
    assert calls == 25 * 20_000
    return figure


def paint():
    class Lines(QWidget):
        def paintEvent(self, _event):
            global calls
            calls += 1
            painter = QPainter(self)
            for y in range(100):
                for x in range(100):
                    painter.drawLine(x, y, x + 3, y + 2)
            painter.end()

    widget = Lines()
    widget.resize(110, 110)
    figure = timed(1, 100, widget.grab)
    assert calls == 125
    return figure


application = QApplication([])
print(globals()[sys.argv[1]]())
