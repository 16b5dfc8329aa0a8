#include "rounds.h"

#include "peer_process.h"
#include "process_status.h"

#include <QtCore/QCoreApplication>
#include <QtCore/QDeadlineTimer>

#include <iostream>

namespace {

double median(std::vector<double> figures)
{
    std::sort(figures.begin(), figures.end());
    return figures[figures.size() / 2];
}

Reading play(const Round &round)
{
    const Reading reading = round();
    // As in an application, Node's loop and deferred deletion get a turn between pieces of work.
    QCoreApplication::processEvents();
    QCoreApplication::sendPostedEvents(nullptr, QEvent::DeferredDelete);
    return reading;
}

struct Score
{
    std::vector<double> figures;
    std::optional<double> lateness;

    QJsonValue figure() const { return figures.empty() ? QJsonValue() : median(figures); }
};

/// A single round has no warm-up: it is either too long to need one, or must come first.
std::vector<Score> takeTurns(const std::vector<Round> &players, int rounds)
{
    const int warmUp = rounds == 1 ? 0 : std::max(1, rounds / 4);
    std::vector<Score> scores(players.size());
    for (int round = 0; round < warmUp + rounds; ++round) {
        for (size_t turn = 0; turn < players.size(); ++turn) {
            // The order reverses each round, so that nobody always inherits the same cache.
            const size_t player = round % 2 ? players.size() - 1 - turn : turn;
            if (!players[player])
                continue;
            const Reading reading = play(players[player]);
            if (round < warmUp)
                continue;
            scores[player].figures.push_back(reading.figure);
            scores[player].lateness = std::max(scores[player].lateness, reading.lateness);
        }
    }
    return scores;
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
    const auto scores = takeTurns(players, settings.quick ? std::min(row.rounds, 3) : row.rounds);
    QJsonObject figures;
    for (size_t i = 0; i < players.size(); ++i) {
        const QString &name = row.contenders[i].name;
        figures[name] = scores[i].figure();
        if (scores[i].lateness)
            figures[name + " lateness"] = *scores[i].lateness;
    }
    return figures;
}

QJsonObject measureGrowth(const Row &row, const Contender &contender, const Settings &settings)
{
    const QString self = QCoreApplication::applicationFilePath();
    const Settings tenfold{settings.quick, settings.scale * 10};
    // Left alone, glibc reuses blocks of up to 32 MB and maps larger ones afresh, so only the
    // tenfold size would pay for page faults.
    qputenv("MALLOC_MMAP_THRESHOLD_", "1048576");
    PeerProcess small(self, servingArguments(row.name, contender.name, settings));
    PeerProcess large(self, servingArguments(row.name, contender.name, tenfold));
    // A row has few rounds because they are long, and these are ten times as long.
    const int rounds = settings.quick || row.rounds <= 5 ? 1 : 3;
    const auto scores =
        takeTurns({[&] { return small.ask("round"); }, [&] { return large.ask("round"); }}, rounds);
    return {{"figure", scores[0].figure()},
            {"figure at 10x", scores[1].figure()},
            {"peak bytes", small.ask("peak")},
            {"peak bytes at 10x", large.ask("peak")}};
}

double repeat(const Contender &contender, const Settings &settings, double seconds)
{
    const Round round = prepareInstalled(contender, settings);
    const QDeadlineTimer end(qint64(seconds * 1000));
    std::vector<double> figures;
    do {
        figures.push_back(play(round).figure);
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
        std::cout << (request == "peak" ? statusBytes("VmHWM") - before : play(round).figure)
                  << std::endl;
}
