#pragma once

#include "engine/core/random.h"
#include "engine/kinds/timetable/plan.h"

#include <algorithm>
#include <numeric>

namespace swy::timetable {

/// Two lines over one section from A to B, with all that the line level has but dwells.
inline Value randomRailway(Random& random, int period, bool isSmall) {
    using Record = Value::Record;
    Value::List lines;
    Value::List stops;
    for (const std::string id : {"p", "q"}) {
        const bool isReversed = id == "q" && random.below(2) == 0;
        const int run = 1 + random.below(isSmall ? 2 : 7);
        Value line = Record{{"id", id},
                            {"every", period / (1 + random.below(4) / 3)},
                            {"bothWays", id == "p" || random.below(3) > 0},
                            {"passengers", 1 + random.below(5)},
                            {"turn", random.below(3)},
                            {"turnWeight", random.below(2)}};
        lines.push_back(random.below(5) == 0 ? line.with("turnMax", 2 + random.below(period / 2)) : line);
        const Value first = Record{{"id", id + "1"}, {"line", id}, {"station", isReversed ? "B" : "A"}};
        stops.push_back(random.below(6) == 0 ? first.with("departure", random.below(period)) : first);
        stops.emplace_back(Record{{"id", id + "2"},
                                  {"line", id},
                                  {"station", isReversed ? "A" : "B"},
                                  {"run", run},
                                  {"runMax", run + random.below(isSmall ? 3 : 6)}});
    }
    const Value transfer = Record{{"id", "t"},
                                  {"station", "B"},
                                  {"fromLine", "p"},
                                  {"toLine", "q"},
                                  {"toDirection", stops[2]["station"] == Value("B") ? "out" : "back"},
                                  {"minutes", random.below(3)}};
    const Value scenario = Record{
        {"period", period},
        {"stations", Value::List{Record{{"id", "A"}}, Record{{"id", "B"}}}},
        {"sections", Value::List{Record{{"id", "s"},
                                        {"from", "A"},
                                        {"to", "B"},
                                        {"tracks", random.below(3) == 0 ? "single" : "double"},
                                        {"headway", 1 + random.below(2)},
                                        {"crossing", random.below(2)}}}},
        {"lines", lines},
        {"stops", stops},
        {"transfers", Value::List{random.below(4) == 0 ? transfer.with("longest", 2 + random.below(4)) : transfer}}};
    return random.below(3) == 0 ? scenario.with("symmetry", random.below(period) / 2.0) : scenario;
}

/// The rules read straight from the railway, train by train, without any derived activity.
class Dispatcher {
public:
    explicit Dispatcher(const Scenario& scenario) : scenario_(scenario), railway_(scenario.railway) {}

    struct Train {
        int departure = 0;
        int arrival = 0;
    };

    /// One train for each trip.
    [[nodiscard]] std::optional<double> cost(const std::vector<Train>& trains) const {
        double total = 0;
        for (std::size_t index = 0; index < trains.size(); ++index) {
            for (std::size_t other = 0; other < index; ++other) {
                if (!keepApart(trip(index), trains[index], trip(other), trains[other])) {
                    return std::nullopt;
                }
            }
            const auto own = costOfTrip(index, trains);
            if (!own) {
                return std::nullopt;
            }
            total += *own;
        }
        for (const Transfer& transfer : railway_.transfers) {
            const int wait = wrap(trains[scenario_.derived.tripsOfLine[1][transfer.toDirection]].departure -
                                      trains[0].arrival - transfer.least,
                                  std::gcd(railway_.lines[0].every, railway_.lines[1].every));
            if (transfer.longest && transfer.least + wait > *transfer.longest) {
                return std::nullopt;
            }
            total += transfer.passengers * wait;
        }
        return total;
    }

    [[nodiscard]] Duration runOf(std::size_t index) const {
        return railway_.lines[trip(index).line].stops[1].run[trip(index).direction];
    }

    [[nodiscard]] std::optional<double> optimum(std::vector<Train>& trains) const {
        const std::size_t index = trains.size();
        if (index == scenario_.derived.trips.size()) {
            return cost(trains);
        }
        std::optional<double> best;
        for (int departure = 0; departure < railway_.lines[trip(index).line].every; ++departure) {
            for (int run = runOf(index).least; run <= runOf(index).most; ++run) {
                trains.push_back({departure, departure + run});
                const auto found = keepApart(trip(0), trains[0], trip(index), trains[index]) || index == 0
                                       ? optimum(trains)
                                       : std::nullopt;
                best = found && (!best || found < best) ? found : best;
                trains.pop_back();
            }
        }
        return best;
    }

private:
    [[nodiscard]] const Trip& trip(std::size_t index) const { return scenario_.derived.trips[index]; }

    [[nodiscard]] std::optional<double> costOfTrip(std::size_t index, const std::vector<Train>& trains) const {
        const Line& line = railway_.lines[trip(index).line];
        const Train& train = trains[index];
        const auto& pin = line.stops[0].departure[Out];
        if (trip(index).direction == Out && pin && (pin->time - train.departure) % line.every != 0) {
            return std::nullopt;
        }
        const double onBoard = line.passengers * (train.arrival - train.departure - runOf(index).least);
        if (!line.runsBothWays) {
            return onBoard;
        }
        const Train& opposite = trains[trip(index).direction == Out ? index + 1 : index - 1];
        const int idle = wrap(opposite.departure - train.arrival - line.leastTurn, line.every);
        const bool mirrors =
            (train.arrival + opposite.departure - railway_.symmetrySum.value_or(0)) % line.every == 0 &&
            train.arrival - train.departure == opposite.arrival - opposite.departure;
        if ((line.longestTurn && line.leastTurn + idle > *line.longestTurn) || (line.isSymmetric && !mirrors)) {
            return std::nullopt;
        }
        return onBoard + line.turnWeight * idle;
    }

    [[nodiscard]] bool keepApart(const Trip& oneTrip, Train one, const Trip& otherTrip, Train other) const {
        const Section& section = railway_.sections[0];
        if (section.tracks == Tracks::Unlimited) {
            return true;
        }
        const int step = std::gcd(railway_.lines[oneTrip.line].every, railway_.lines[otherTrip.line].every);
        for (int shift = -3 * scenario_.period; shift <= 3 * scenario_.period; shift += step) {
            const int atEntry = other.departure + shift - one.departure;
            const int atExit = other.arrival + shift - one.arrival;
            const bool follows =
                std::min(atEntry, atExit) >= section.headway || std::max(atEntry, atExit) <= -section.headway;
            const bool crosses = other.departure + shift >= one.arrival + section.crossing ||
                                 one.departure >= other.arrival + shift + section.crossing;
            if (oneTrip.calls[0].station == otherTrip.calls[0].station ? !follows
                                                                       : section.tracks == Tracks::Single && !crosses) {
                return false;
            }
        }
        return true;
    }

    const Scenario& scenario_;
    const Railway& railway_;
};

} // namespace swy::timetable
