#include "station.h"

#include <qtnode/runtime.h>

#include <QGuiApplication>
#include <QQmlApplicationEngine>

#include <algorithm>
#include <cstdio>

namespace {

void print(const device::Reading &reading)
{
    std::printf("Delivered simulated reading %d: %.1f C, %.0f %%\n", reading.sequence,
                reading.temperature, reading.humidity);
    std::fflush(stdout);
}

qtnode::Runtime::Options runtimeOptions()
{
    qtnode::Runtime::Options options;
    // For device::Termination.
    options.scriptsHearSignals = true;
    return options;
}

int run(Station &station)
{
    // Leaving through main's end stops the broker, which a fatal signal would leave behind.
    const device::Termination termination;
    QObject::connect(&termination, &device::Termination::requested, QCoreApplication::instance(),
                     &QCoreApplication::quit);

    station.start().onFailed(&station.broker, [](const qtnode::Error &error) {
        qCritical("%s", qPrintable(error.message()));
        QCoreApplication::exit(EXIT_FAILURE);
    });
    return QCoreApplication::exec();
}

} // namespace

int main(int argc, char *argv[])
{
    if (std::count(argv + 1, argv + argc, std::string_view("--headless"))) {
        const QCoreApplication app(argc, argv);
        const qtnode::Runtime node(runtimeOptions());
        Station station;
        QObject::connect(&station.controlRoom, &device::ControlRoom::received, &app, print);
        return run(station);
    }

    const QGuiApplication app(argc, argv);
    const qtnode::Runtime node(runtimeOptions());
    Station station;
    QQmlApplicationEngine engine;
    engine.setInitialProperties(station.properties());
    engine.load(QUrl("qrc:/Dashboard/Main.qml"));
    return engine.rootObjects().isEmpty() ? EXIT_FAILURE : run(station);
}
