#include "engine/kinds/freight/shunting.h"

#include <algorithm>
#include <cmath>
#include <set>

namespace swy::freight {
namespace {

/// A yard after some trains have come. A leaving train goes as soon as it has all its cars.
struct Arrived {
    int peak = 0;
    int level = 0;
    std::vector<int> order{};
    std::vector<bool> hasCome{};
    /// For each leaving train, the cars that it still waits for.
    std::vector<int> missing{};
};

/// An arriving train.
struct Bringer {
    int train = 0;
    int cars = 0;
    /// Places of leaving trains, with their cars.
    std::vector<std::pair<int, int>> parts{};
};

/// One more train for a state, with the peak and the level after it.
struct Arrival {
    int state = 0;
    int bringer = 0;
    int peak = 0;
    int level = 0;
};

/// The most promising first.
std::vector<Arrival> rankedArrivals(const std::vector<Arrived>& layer, const std::vector<Bringer>& bringers,
                                    const std::vector<int>& lengths) {
    std::vector<Arrival> arrivals;
    for (int place = 0; place < std::ssize(layer); ++place) {
        const Arrived& state = layer[place];
        for (int index = 0; index < std::ssize(bringers); ++index) {
            if (state.hasCome[index]) {
                continue;
            }
            const int level = state.level + bringers[index].cars;
            Arrival& arrival = arrivals.emplace_back(Arrival{place, index, std::max(state.peak, level), level});
            for (const auto& [taker, cars] : bringers[index].parts) {
                if (state.missing[taker] == cars) {
                    arrival.level -= lengths[taker];
                }
            }
        }
    }

    std::stable_sort(arrivals.begin(), arrivals.end(), [](const Arrival& one, const Arrival& other) {
        return one.peak + one.level < other.peak + other.level;
    });
    return arrivals;
}

Arrived after(Arrived state, const Arrival& arrival, const Bringer& bringer) {
    state.order.push_back(bringer.train);
    state.hasCome[arrival.bringer] = true;
    state.peak = arrival.peak;
    state.level = arrival.level;
    for (const auto& [taker, cars] : bringer.parts) {
        state.missing[taker] -= cars;
    }
    return state;
}

} // namespace

Feeds feedsAt(const Scenario& scenario, const Trains& trains, const Assessment& assessment, int hub) {
    Feeds feeds;
    for (std::size_t shipment = 0; shipment < assessment.legs.size(); ++shipment) {
        const std::vector<Leg>& legs = assessment.legs[shipment];
        for (std::size_t leg = 1; leg < legs.size(); ++leg) {
            if (trains[legs[leg - 1].train].stops.back().node == scenario.hubs[hub].node) {
                feeds[{legs[leg - 1].train, legs[leg].train}] += scenario.shipments[shipment].cars;
            }
        }
    }
    return feeds;
}

ArrivalOrder bestOrder(const Feeds& feeds, std::size_t width) {
    std::vector<Bringer> bringers;
    std::map<int, int> takers;
    std::vector<int> lengths;
    for (const auto& [pair, cars] : feeds) {
        if (bringers.empty() || bringers.back().train != pair.first) {
            bringers.push_back({pair.first});
        }
        Bringer& bringer = bringers.back();
        const int taker = takers.emplace(pair.second, static_cast<int>(takers.size())).first->second;
        lengths.resize(takers.size());
        lengths[taker] += cars;
        bringer.cars += cars;
        bringer.parts.emplace_back(taker, cars);
    }

    // A layer holds the states after so many arrivals, up to `width` of them.
    bool isProven = true;
    std::vector<Arrived> layer{{.hasCome = std::vector<bool>(bringers.size()), .missing = lengths}};
    for (std::size_t count = 0; count < bringers.size(); ++count) {
        std::vector<Arrived> next;
        std::set<std::vector<bool>> seen;
        // The level depends only on which trains have come, so the first arrival to reach a set has its least peak.
        for (const Arrival& arrival : rankedArrivals(layer, bringers, lengths)) {
            std::vector<bool> hasCome = layer[arrival.state].hasCome;
            hasCome[arrival.bringer] = true;
            if (!seen.insert(std::move(hasCome)).second) {
                continue;
            }
            if (next.size() == width) {
                isProven = false;
                break;
            }
            next.push_back(after(layer[arrival.state], arrival, bringers[arrival.bringer]));
        }
        layer = std::move(next);
    }
    return {layer.front().order, layer.front().peak, isProven};
}

std::vector<Phase> groupShunting(std::vector<CompleteTrain> trains, const std::function<double(int)>& minutesFor) {
    std::stable_sort(trains.begin(), trains.end(),
                     [](const CompleteTrain& one, const CompleteTrain& other) { return one.time < other.time; });

    // For each number of trains, the last phase of the best way to shunt them, and how many come before that.
    std::vector<std::pair<Phase, int>> best{{{.end = -unlimited}, 0}};
    for (int count = 1; count <= std::ssize(trains); ++count) {
        std::pair<Phase, int> least{{.end = unlimited}, 0};
        int cars = 0;
        for (int before = count - 1; before >= 0; --before) {
            cars += trains[before].cars;
            const double start = std::max<double>(best[before].first.end, trains[count - 1].time);
            if (const double end = start + minutesFor(cars); end < least.first.end) {
                least = {{start, end, cars}, before};
            }
        }
        best.push_back(least);
    }

    std::vector<Phase> phases;
    for (auto count = static_cast<int>(trains.size()); count > 0; count = best[count].second) {
        Phase& phase = *phases.insert(phases.begin(), best[count].first);
        for (int index = best[count].second; index < count; ++index) {
            phase.trains.push_back(trains[index].train);
        }
    }
    return phases;
}

std::vector<Phase> shuntingPhases(const Hub& hub, const Trains& trains, const Feeds& feeds) {
    std::map<int, CompleteTrain> leaving;
    for (const auto& [pair, cars] : feeds) {
        CompleteTrain& train = leaving[pair.second];
        train = {std::max(train.time, trains[pair.first].stops.back().arrive), train.cars + cars, pair.second};
    }

    std::vector<CompleteTrain> complete;
    complete.reserve(leaving.size());
    for (const auto& entry : leaving) {
        complete.push_back(entry.second);
    }
    return groupShunting(std::move(complete), [&hub](int cars) {
        return hub.phase.minutes + hub.phase.carMinutes * std::pow(cars, hub.phase.exponent);
    });
}

} // namespace swy::freight
