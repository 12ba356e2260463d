#include "engine/kinds/freight/methods/automatic/train_pool.h"

#include "engine/core/assertion.h"
#include "engine/kinds/freight/check.h"
#include "engine/lp/mip.h"

#include <algorithm>

namespace swy::freight {
namespace {

// A larger pool holds better plans, which CBC takes longer to find. It has room for a few plans of any size.
constexpr std::size_t usualPoolSize = 800;
constexpr std::size_t leastPooledPlans = 3;
/// Recombining is a heuristic, and needs no proof.
constexpr int recombiningNodes = 200;
/// Relative; it cuts off the plan that is known.
constexpr double leastRecombiningGain = 1e-7;

/// The same for trains that differ only in their names, or in the order of the shipments at a stop.
std::vector<int> keyOf(const Scenario& scenario, const Train& train) {
    const Working working = workingOf(scenario, train);
    std::vector key{static_cast<int>(train.type), working.from, working.to, train.stops.front().depart};
    for (const Stop& stop : train.stops) {
        key.push_back(stop.node);
    }
    const auto first = key.insert(key.end(), working.shipments.begin(), working.shipments.end());
    std::sort(first, key.end());
    return key;
}

/// What the chosen trains take from a stock, or bring to it, over time.
class Stock {
public:
    void add(int time, int column, double taken) {
        if (taken != 0) {
            events_.emplace_back(time, taken, column);
        }
    }

    /// Rows that keep all that is taken by any time within `limit`, plus the column `extra` if there is one.
    void keepWithin(double limit, int extra, lp::Mip& mip) {
        std::sort(events_.begin(), events_.end());
        lp::Row row{{}, -lp::infinity, limit};
        if (extra != none) {
            row.terms.push_back({extra, -1});
        }

        // The sum can only be highest at the end of a run of takings.
        for (std::size_t index = 0; index < events_.size(); ++index) {
            const auto [time, taken, column] = events_[index];
            row.terms.push_back({column, taken});
            const bool endsRun = index + 1 == events_.size() || std::get<1>(events_[index + 1]) < 0;
            if (taken > 0 && endsRun) {
                mip.rows.push_back(row);
            }
        }
    }

    void requireEmptyAtEnd(lp::Mip& mip) const {
        lp::Row& row = mip.rows.emplace_back(lp::Row{{}, 0, 0});
        for (const auto& [time, taken, column] : events_) {
            row.terms.push_back({column, taken});
        }
    }

private:
    /// Time, amount and column; at one time, what is brought sorts first.
    std::vector<std::tuple<int, double, int>> events_;
};

/// The first columns choose the trains, the next count each hub's own engines. The first rows start the shipments.
/// Each shipment at a hub, each hub's engines and each yard's space is a stock.
lp::Mip modelOf(const Scenario& scenario, const Trains& trains) {
    const Assessment assessment = assess(scenario, trains);
    lp::Mip mip{{}, std::vector<lp::Row>(scenario.shipments.size(), {{}, 1, 1})};
    std::map<std::pair<int, int>, Stock> shipmentsAtHubs;
    std::vector<Stock> engines(scenario.hubs.size());
    std::vector<Stock> space(scenario.hubs.size());

    for (int column = 0; column < std::ssize(trains); ++column) {
        const Train& train = trains[column];
        const Working working = workingOf(scenario, train);
        const int leaves = train.stops.front().depart;
        const int arrives = train.stops.back().arrive;
        const int shunted = arrives + (working.to != none ? scenario.hubs[working.to].shuntMinutes : 0);
        mip.add({0, 1, assessment.trainKm[column] * scenario.kmCost + (train.beginsAtYard() ? 0 : scenario.engineCost),
                 true});

        int carsTaken = 0;
        int carsLeft = 0;
        for (const int index : working.shipments) {
            const Shipment& shipment = scenario.shipments[index];
            if (working.from == none || train.stops.front().node == shipment.from) {
                mip.rows[index].terms.push_back({column, 1});
            } else {
                shipmentsAtHubs[{index, working.from}].add(leaves, column, 1);
                carsTaken += shipment.cars;
            }
            if (working.to != none && train.stops.back().node != shipment.to) {
                shipmentsAtHubs[{index, working.to}].add(shunted, column, -1);
                carsLeft += shipment.cars;
            }
        }

        if (working.from != none) {
            engines[working.from].add(leaves, column, 1);
            space[working.from].add(leaves, column, -carsTaken);
        }
        if (working.to != none) {
            engines[working.to].add(shunted, column, -1);
            space[working.to].add(arrives, column, carsLeft);
        }
    }

    for (auto& entry : shipmentsAtHubs) {
        entry.second.keepWithin(0, none, mip);
        entry.second.requireEmptyAtEnd(mip);
    }
    for (std::size_t hub = 0; hub < scenario.hubs.size(); ++hub) {
        engines[hub].keepWithin(0, mip.add({0, static_cast<double>(trains.size()), scenario.engineCost, true}), mip);
        if (const std::optional<int> capacity = scenario.hubs[hub].capacity) {
            space[hub].keepWithin(*capacity, none, mip);
        }
    }
    return mip;
}

} // namespace

void TrainPool::add(const Trains& trains) {
    const std::size_t mostTrains = std::max(usualPoolSize, leastPooledPlans * trains.size());
    ++planCount_;
    for (const Train& train : trains) {
        const auto [entry, isNew] = places_.emplace(keyOf(scenario_, train), static_cast<int>(trains_.size()));
        int& place = entry->second;
        if (isNew && trains_.size() < mostTrains) {
            trains_.push_back(train);
            lastSeen_.push_back(0);
        } else if (isNew) {
            place = static_cast<int>(std::min_element(lastSeen_.begin(), lastSeen_.end()) - lastSeen_.begin());
            places_.erase(keyOf(scenario_, trains_[place]));
            trains_[place] = train;
        }
        lastSeen_[place] = planCount_;
    }
    SWY_ASSERT(places_.size() == trains_.size());
}

Trains TrainPool::recombine(const Trains& start, const std::function<bool()>& shouldStop) {
    add(start);
    Trains best = start;
    double least = check(scenario_, start).objective.value_or(unlimited);

    lp::Mip mip = modelOf(scenario_, trains_);
    lp::Row cheaper{{}, -lp::infinity, least * (1 - leastRecombiningGain)};
    for (int column = 0; column < std::ssize(mip.columns); ++column) {
        cheaper.terms.push_back({column, mip.columns[column].cost});
    }
    mip.rows.push_back(std::move(cheaper));

    const auto take = [&](const std::vector<double>& values) {
        Trains chosen;
        for (std::size_t column = 0; column < trains_.size(); ++column) {
            if (values[column] > 0.5) {
                chosen.push_back(trains_[column]);
            }
        }
        if (const Verdict verdict = check(scenario_, chosen); verdict.isValid() && verdict.objective < least) {
            least = verdict.objective.value_or(least);
            best = std::move(chosen);
        }
    };
    std::ignore = lp::solve(mip, {.nodeLimit = recombiningNodes, .shouldStop = shouldStop, .onSolution = take});
    return best;
}

} // namespace swy::freight
