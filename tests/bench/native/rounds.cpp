#include "rounds.h"

#include "peer_process.h"
#include "process_status.h"

#include <QtCore/QCoreApplication>
#include <QtCore/QDeadlineTimer>
#include <QtCore/QJsonArray>

#include <iostream>

namespace {

double median(std::vector<double> figures)
{
    std::sort(figures.begin(), figures.end());
    return figures[figures.size() / 2];
}

double play(const Round &round)
{
    const double figure = round();
    // As in an application, Node's loop and deferred deletion get their turn between pieces of
    // work.
    QCoreApplication::processEvents();
    QCoreApplication::sendPostedEvents(nullptr, QEvent::DeferredDelete);
    return figure;
}

QJsonArray takeTurns(const std::vector<Round> &players, int rounds, const Settings &settings)
{
    const int warmUp = settings.quick ? 1 : std::max(1, rounds / 4);
    const int total = warmUp + (settings.quick ? 1 : rounds);
    std::vector<std::vector<double>> figures(players.size());
    for (int round = 0; round < total; ++round) {
        for (size_t turn = 0; turn < players.size(); ++turn) {
            // The order reverses each round, so that nobody always inherits the same cache.
            const size_t player = round % 2 ? players.size() - 1 - turn : turn;
            if (!players[player])
                continue;
            const double figure = play(players[player]);
            if (round >= warmUp)
                figures[player].push_back(figure);
        }
    }
    QJsonArray medians;
    for (const auto &own : figures)
        medians.append(own.empty() ? QJsonValue() : median(own));
    return medians;
}

Round prepareInstalled(const Contender &contender, const Settings &settings)
{
    Round round = contender.prepare(settings);
    if (!round)
        throw std::runtime_error(contender.name.toStdString() + " is not installed");
    return round;
}

} // namespace

QJsonObject compare(const Row &row, const Settings &settings)
{
    std::vector<Round> players;
    for (const Contender &contender : row.contenders)
        players.push_back(contender.prepare(settings));
    const QJsonArray medians = takeTurns(players, row.rounds, settings);
    QJsonObject figures;
    for (size_t i = 0; i < players.size(); ++i)
        figures[row.contenders[i].name] = medians[i];
    return figures;
}

QJsonObject measureGrowth(const Row &row, const Settings &settings)
{
    const QString self = QCoreApplication::applicationFilePath();
    PeerProcess small(self, servingArguments(row.name, settings));
    PeerProcess large(self, servingArguments(row.name, {settings.quick, settings.scale * 10}));
    const QJsonArray medians = takeTurns(
        {[&] { return small.ask("round"); }, [&] { return large.ask("round"); }}, 3, settings);
    return {{"time", medians[0]},
            {"time at 10x", medians[1]},
            {"peak bytes", small.ask("peak")},
            {"peak bytes at 10x", large.ask("peak")}};
}

double repeat(const Contender &contender, const Settings &settings, double seconds)
{
    const Round round = prepareInstalled(contender, settings);
    const QDeadlineTimer end(qint64(seconds * 1000));
    std::vector<double> figures;
    do {
        figures.push_back(play(round));
    } while (!end.hasExpired());
    return median(figures);
}

void serve(const Contender &contender, const Settings &settings)
{
    const double before = statusBytes("VmRSS");
    const Round round = prepareInstalled(contender, settings);
    std::cout.precision(12);
    std::cout << "ready" << std::endl;
    for (std::string request; std::getline(std::cin, request);)
        std::cout << (request == "peak" ? statusBytes("VmHWM") - before : play(round)) << std::endl;
}
