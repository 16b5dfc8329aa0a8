"""Runs one loop of Crossings.qml over a Python QObject, as a PeerProcess."""

import importlib
import sys
import time

binding, qml_file, loop, count = sys.argv[1:]
count = int(count)

try:
    QtCore = importlib.import_module(f"{binding}.QtCore")
    QtQml = importlib.import_module(f"{binding}.QtQml")
except ImportError:
    print("missing")
    sys.exit()

if binding == "PyQt6":
    Property, Signal, Slot = QtCore.pyqtProperty, QtCore.pyqtSignal, QtCore.pyqtSlot
else:
    Property, Signal, Slot = QtCore.Property, QtCore.Signal, QtCore.Slot


class Subject(QtCore.QObject):
    valueChanged = Signal()
    ticked = Signal(int, arguments=["index"])

    def __init__(self):
        super().__init__()
        self._value = 1

    def get_value(self):
        return self._value

    def set_value(self, value):
        if value != self._value:
            self._value = value
            self.valueChanged.emit()

    value = Property(int, get_value, set_value, notify=valueChanged)

    @Slot(int, int, result=int)
    def add(self, a, b):
        return a + b

    @Slot(int)
    def burst(self, count):
        emit = self.ticked.emit
        for i in range(count):
            emit(i)


application = QtCore.QCoreApplication([])
subject = Subject()
engine = QtQml.QQmlEngine()
component = QtQml.QQmlComponent(engine, QtCore.QUrl.fromLocalFile(qml_file))
root = component.createWithInitialProperties({"subject": subject})
if root is None:
    sys.exit(component.errorString())
# The two bindings spell invokeMethod differently, but not this.
run = engine.newQObject(root).property(loop)

print("ready", flush=True)
for _ in sys.stdin:
    start = time.perf_counter_ns()
    correct = run.call([QtQml.QJSValue(count)])
    elapsed = time.perf_counter_ns() - start
    if not (correct.isBool() and correct.toBool()):
        sys.exit(f"Wrong result: {loop} in {binding}: {correct.toString()}")
    print(elapsed / count, flush=True)

# The scene goes first, or its binding would complain of losing the subject.
del run, root, component, engine
