#include "backend.h"
#include "hand_written.h"
#include "peer_process.h"
#include "qml_scene.h"
#include "row.h"

namespace {

template <typename Subject>
Contender inProcess(const QString &name, const char *loop, int size)
{
    struct Stage
    {
        Subject subject;
        QmlScene scene{"Crossings.qml", {{"subject", QVariant::fromValue<QObject *>(&subject)}}};
    };
    return {name, [=](const Settings &settings) -> Round {
                return [loop, stage = std::make_shared<Stage>(), count = settings.size(size)] {
                    return nanoseconds([&] { check(stage->scene.run(loop, count), loop); }) / count;
                };
            }};
}

Contender inPython(const QString &binding, const char *loop, int size)
{
    return {binding, [=](const Settings &settings) {
                // Debian's bindings are for its own Python, which need not be first on the PATH.
                return roundsOf(qEnvironmentVariable("BENCH_PYTHON", "/usr/bin/python3"),
                                {BENCH_SOURCE_DIR "/peers/qml_crossings.py", binding,
                                 BENCH_SOURCE_DIR "/qml/Crossings.qml", loop,
                                 QString::number(settings.size(size))});
            }};
}

Row qmlRow(const QString &name, const char *loop, int size)
{
    return {name,
            "ns",
            21,
            {inProcess<backend::Subject>("qtnode", loop, size),
             inProcess<HandWrittenSubject>("C++", loop, size), inPython("PyQt6", loop, size),
             inPython("PySide6", loop, size)}};
}

} // namespace

Rows qmlRows()
{
    Row call = qmlRow("qml-call", "callMethod", 50'000);
    // Its target is counted in raw calls, so they take turns with it.
    call.contenders.push_back(rawV8Call());
    return {qmlRow("qml-read", "readField", 300'000), qmlRow("qml-write", "writeField", 50'000),
            call, qmlRow("qml-signal", "receiveBurst", 50'000)};
}
