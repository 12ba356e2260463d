#include "engine/kinds/freight/timing.h"

#include "engine/core/random.h"
#include "engine/kinds/freight/assessment.h"

#include <algorithm>
#include <cmath>
#include <map>

namespace swy::freight {
namespace {

// Retiming is annealing on the yards' peaks. It begins at a temperature of this share of a full train.
constexpr double retimingHeatShare = 0.1;
/// Small beside one car of a peak: it guides the search where the peaks stay level.
constexpr double standingMinuteWeight = 1e-5;
// One move in so many takes a time within so many minutes; the others close the gap to a neighbour.
constexpr int freeShiftOdds = 3;
constexpr int freeShiftMinutes = 120;

/// Each train has one time, as setTimes takes it.
class Retimer {
public:
    Retimer(const Scenario& scenario, const Trains& trains)
        : scenario_(scenario), needs_(scenario.hubs.size()), cars_(scenario.hubs.size()) {
        for (const Train& train : trains) {
            addTrain(train);
        }

        const Assessment assessment = assess(scenario, trains);
        std::map<std::pair<int, int>, int> carsBetween;
        for (std::size_t shipment = 0; shipment < assessment.legs.size(); ++shipment) {
            const std::vector<Leg>& legs = assessment.legs[shipment];
            for (std::size_t leg = 1; leg < legs.size(); ++leg) {
                carsBetween[{legs[leg - 1].train, legs[leg].train}] += scenario.shipments[shipment].cars;
            }
        }

        for (const auto& [pair, cars] : carsBetween) {
            const int lag = runs_[pair.first].arrivesAfter + scenario.hubs[runs_[pair.first].to].shuntMinutes;
            runs_[pair.first].neighbours.push_back({pair.second, lag, true});
            runs_[pair.second].neighbours.push_back({pair.first, lag, false});
            runs_[pair.first].carsLeft += cars;
            runs_[pair.second].carsTaken += cars;
        }
    }

    std::vector<int> run(int moves) {
        Random random(1);
        std::vector<int> best = times_;
        const int engines = score().engines;
        double current = score().crowding;
        double least = current;

        for (int move = 0; move < moves && least > 0; ++move) {
            const std::vector<int> before = times_;
            const int train = random.below(runs_.size());
            if (!shift(train, drawTime(train, random))) {
                times_ = before;
                continue;
            }

            const double temperature = retimingHeatShare * scenario_.maxCars * (1 - static_cast<double>(move) / moves);
            const Score next = score();
            if (next.engines > engines || !next.fits || next.crowding > current + temperature * random.exponential()) {
                times_ = before;
                continue;
            }

            current = next.crowding;
            if (current < least) {
                least = current;
                best = times_;
            }
        }
        return best;
    }

private:
    /// A train that hands cars to this one, or takes some from it; their times must lie `lag` apart.
    struct Neighbour {
        int train = 0;
        int lag = 0;
        bool isLater = false;
    };

    struct Run {
        int from = none;
        int to = none;
        int arrivesAfter = 0;
        int earliest = 0;
        int latest = Distances::never;
        int carsTaken = 0;
        int carsLeft = 0;
        std::vector<Neighbour> neighbours{};
    };

    struct Score {
        int engines = 0;
        bool fits = true;
        /// The peaks, and a little for the time that cars stand.
        double crowding = 0;
    };

    void addTrain(Train train) {
        times_.push_back(timeOf(train));
        const Working working = workingOf(scenario_, train);
        const auto [earliest, latest] = windowOf(scenario_, train);
        setTimes(scenario_, train, 0);
        runs_.push_back({working.from, working.to, train.stops.back().arrive, earliest, latest});
    }

    /// Close to a neighbour, or anywhere near.
    int drawTime(int train, Random& random) const {
        const std::vector<Neighbour>& neighbours = runs_[train].neighbours;
        if (neighbours.empty() || random.below(freeShiftOdds) == 0) {
            const int minutes = random.below(2 * freeShiftMinutes + 1) - freeShiftMinutes;
            return std::clamp(times_[train] + minutes, runs_[train].earliest, runs_[train].latest);
        }
        const Neighbour& other = neighbours[random.below(neighbours.size())];
        return times_[other.train] + (other.isLater ? -other.lag : other.lag);
    }

    /// Pushes the trains that it feeds, or that feed it. False if one cannot give way.
    bool shift(int train, int time) {
        std::vector<std::pair<int, int>> stack{{train, time}};
        while (!stack.empty()) {
            const auto [index, wanted] = stack.back();
            stack.pop_back();
            if (wanted < runs_[index].earliest || wanted > runs_[index].latest) {
                return false;
            }

            times_[index] = wanted;
            for (const auto& [other, lag, isLater] : runs_[index].neighbours) {
                const int pushed =
                    isLater ? std::max(times_[other], wanted + lag) : std::min(times_[other], wanted - lag);
                if (pushed != times_[other]) {
                    times_[other] = pushed;
                    stack.emplace_back(other, pushed);
                }
            }
        }
        return true;
    }

    Score score() {
        Score result;
        for (std::size_t index = 0; index < runs_.size(); ++index) {
            const Run& run = runs_[index];
            const int arrival = times_[index] + run.arrivesAfter;
            if (run.from != none) {
                needs_[run.from].emplace_back(times_[index], 1);
                cars_[run.from].emplace_back(times_[index], -run.carsTaken);
            }
            if (run.to != none) {
                needs_[run.to].emplace_back(arrival + scenario_.hubs[run.to].shuntMinutes, -1);
                cars_[run.to].emplace_back(arrival, run.carsLeft);
            }
            result.crowding +=
                (1.0 * times_[index] * run.carsTaken - 1.0 * arrival * run.carsLeft) * standingMinuteWeight;
        }

        for (std::size_t hub = 0; hub < needs_.size(); ++hub) {
            const int peak = peakOf(cars_[hub]);
            result.engines += peakOf(needs_[hub]);
            result.fits = result.fits && peak <= scenario_.hubs[hub].capacity.value_or(peak);
            result.crowding += peak;
            needs_[hub].clear();
            cars_[hub].clear();
        }
        return result;
    }

    const Scenario& scenario_;
    std::vector<Run> runs_;
    std::vector<int> times_;
    // For each hub, its engines and cars over time; kept between scores for their memory only.
    std::vector<std::vector<Change>> needs_;
    std::vector<std::vector<Change>> cars_;
};

} // namespace

void setTimes(const Scenario& scenario, Train& train, int time) {
    int clock = 0;
    for (std::size_t place = 0; place < train.stops.size(); ++place) {
        Stop& stop = train.stops[place];
        if (place > 0) {
            clock += scenario.minutes(train.stops[place - 1].node, stop.node);
        }
        stop.arrive = clock;
        if (!train.isYardStop(place)) {
            clock += scenario.coupleMinutes;
        }
        stop.depart = clock;
    }

    const int offset = time - timeOf(train);
    for (Stop& stop : train.stops) {
        stop.arrive += offset;
        stop.depart += offset;
    }
}

Train timedTrainOf(const Scenario& scenario, const Working& working, int time) {
    Train train = trainOf(scenario, working);
    setTimes(scenario, train, time);
    return train;
}

int timeOf(const Train& train) {
    return train.type == TrainType::Pickup ? train.stops.back().arrive : train.stops.front().depart;
}

std::pair<int, int> windowOf(const Scenario& scenario, Train train) {
    setTimes(scenario, train, 0);
    int earliest = 0;
    int latest = Distances::never;
    for (const Stop& stop : train.stops) {
        for (const int index : stop.load) {
            const Shipment& shipment = scenario.shipments[index];
            if (shipment.from == stop.node) {
                earliest = std::max(earliest, shipment.ready - stop.arrive);
            }
        }
        for (const int index : stop.unload) {
            const Shipment& shipment = scenario.shipments[index];
            if (shipment.to == stop.node) {
                latest = std::min(latest, shipment.due - stop.depart);
            }
        }
    }
    return {earliest, latest};
}

Trains retimed(const Scenario& scenario, const Trains& trains, int moves) {
    Trains result = trains;
    const std::vector<int> times = Retimer(scenario, trains).run(moves);
    for (std::size_t index = 0; index < result.size(); ++index) {
        setTimes(scenario, result[index], times[index]);
    }
    return result;
}

} // namespace swy::freight
