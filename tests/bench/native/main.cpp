#include "backend.h"
#include "peer_process.h"
#include "rounds.h"

#include <qtnode/qtnode.h>

#include <QtCore/QCommandLineParser>
#include <QtCore/QJsonDocument>

#include <cstdio>

namespace {

Rows allRows()
{
    Rows all;
    for (const Rows &rows : {callRows(), qmlRows(), modelRows(), blockRows(), computeRows(),
                             trackingRows(), ioRows(), memoryRows()})
        all.insert(all.end(), rows.begin(), rows.end());
    return all;
}

template <typename Named>
const Named &find(const std::vector<Named> &candidates, const QString &name)
{
    QStringList names;
    for (const Named &candidate : candidates) {
        if (candidate.name == name)
            return candidate;
        names << candidate.name;
    }
    throw std::runtime_error((name + " is none of: " + names.join(", ")).toStdString());
}

void list(const Rows &rows)
{
    for (const Row &row : rows) {
        QStringList names;
        for (const Contender &contender : row.contenders)
            names << contender.name;
        std::printf("%-20s %s\n", qPrintable(row.name), qPrintable(names.join(", ")));
    }
}

void printComparison(const Row &row, const QJsonObject &figures)
{
    std::printf("%s\n", qPrintable(row.name));
    const double ours = figures["qtnode"].toDouble();
    for (const Contender &contender : row.contenders) {
        const QJsonValue figure = figures[contender.name];
        std::printf("  %-16s", qPrintable(contender.name));
        if (figure.isNull())
            std::printf("%10s", "missing");
        else
            std::printf("%10.2f %s", figure.toDouble(), qPrintable(row.unit));
        if (contender.name != "qtnode" && figure.toDouble() > 0)
            std::printf("   qtnode is %.2fx", ours / figure.toDouble());
        if (const QJsonValue lateness = figures[contender.name + " lateness"]; lateness.isDouble())
            std::printf("   timer %.1f ms late", lateness.toDouble());
        std::printf("\n");
    }
}

void print(const QJsonObject &object)
{
    std::printf("%s\n", QJsonDocument(object).toJson(QJsonDocument::Compact).constData());
}

void printJson(const Row &row, const QJsonObject &figures)
{
    print({{"unit", row.unit}, {"figures", figures}});
}

void printAbout(qtnode::Runtime &runtime)
{
    print({{"qt", qVersion()},
           {"libnode", runtime.evaluate<QString>("process.versions.node")},
           {"compiler", BENCH_COMPILER},
           {"nodeProgram", nodeProgram()}});
}

void run(const Row &row, const QCommandLineParser &options)
{
    const Settings settings{options.isSet("quick"), std::max(1, options.value("scale").toInt())};
    if (options.isSet("serve")) {
        serve(find(row.contenders, options.value("serve")), settings);
    } else if (options.isSet("loop")) {
        const double figure = repeat(find(row.contenders, options.value("loop")), settings,
                                     options.value("seconds").toDouble());
        std::printf("%.2f %s\n", figure, qPrintable(row.unit));
    } else if (options.isSet("growth")) {
        printJson(row, measureGrowth(row, find(row.contenders, options.value("growth")), settings));
    } else {
        (options.isSet("json") ? printJson : printComparison)(row, compare(row, settings));
    }
    std::fflush(stdout);
}

} // namespace

int main(int argc, char **argv)
{
    QCoreApplication application(argc, argv);
    QCommandLineParser options;
    options.setApplicationDescription("Measures rows beside their peers. With no row, lists them.");
    options.addHelpOption();
    options.addPositionalArgument("rows", "The rows to measure.", "[row...]");
    options.addOptions({
        {"quick", "Only check that the row works."},
        {"scale", "Multiply the row's size.", "factor", "1"},
        {"about", "Print the versions, and the node program, as JSON."},
        {"json", "Print JSON."},
        {"growth", "Compare one contender with itself at ten times the size.", "contender"},
        {"loop", "Repeat one contender, for a profiler.", "contender"},
        {"seconds", "How long --loop runs.", "seconds", "5"},
        {"serve", "Run a round of one contender for each line of input.", "contender"},
    });
    options.process(application);

    try {
        const Rows rows = allRows();
        if (options.positionalArguments().isEmpty() && !options.isSet("about")) {
            list(rows);
            return 0;
        }
        qtnode::Runtime runtime;
        QObject::connect(&runtime, &qtnode::Runtime::errorOccurred, [](const qtnode::Error &error) {
            std::fprintf(stderr, "%s\n", error.what());
            std::_Exit(1);
        });
        if (options.isSet("about"))
            printAbout(runtime);
        // Loads the module, so that no row counts that as its own time or memory.
        check(backend::Subject().add(1, 2) == 3, "the first call");
        for (const QString &name : options.positionalArguments())
            run(find(rows, name), options);
    } catch (const std::exception &error) {
        std::fprintf(stderr, "%s\n", error.what());
        return 1;
    }
}
