#include "peer_process.h"
#include "row.h"

#include <qtnode/qtnode.h>

#include <QtCore/QFile>
#include <QtQml/QJSEngine>

namespace {

constexpr auto script = BENCH_SOURCE_DIR "/workloads/compute.cjs";

Round inQtnode(const char *name, int size)
{
    const auto workload =
        qtnode::Runtime::current().import(script).call<qtnode::Object>(name, size);
    return [=] {
        const double time = milliseconds([&] { workload.call("run"); });
        check(workload.call<bool>("verify"), name);
        return time;
    };
}

Round inQJSEngine(const char *name, int size)
{
    QFile file(script);
    check(file.open(QIODevice::ReadOnly), script);
    auto engine = std::make_shared<QJSEngine>();
    const QJSValue exports = engine->newObject();
    engine->evaluate("(function (exports) {" + QString::fromUtf8(file.readAll()) + "})")
        .call({exports});
    const QJSValue workload = exports.property(name).call({size});
    return [engine, workload, name] {
        const double time =
            milliseconds([&] { check(!workload.property("run").call().isError(), name); });
        check(workload.property("verify").call().strictlyEquals(true), name);
        return time;
    };
}

Round inNode(const char *name, int size)
{
    return roundsOf(nodeProgram(),
                    {BENCH_SOURCE_DIR "/peers/workload.cjs", script, name, QString::number(size)});
}

Row workloadRow(const char *name, int size, int rounds)
{
    const auto sized = [=](Round (*prepare)(const char *, int)) {
        return [=](const Settings &settings) { return prepare(name, settings.size(size)); };
    };
    return {
        name,
        "ms",
        rounds,
        {{"qtnode", sized(inQtnode)}, {"QJSEngine", sized(inQJSEngine)}, {"node", sized(inNode)}}};
}

} // namespace

Rows computeRows()
{
    return {workloadRow("records", 100'000, 7), workloadRow("numeric", 10'000'000, 11)};
}
