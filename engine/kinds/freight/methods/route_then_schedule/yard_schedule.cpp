#include "engine/kinds/freight/methods/route_then_schedule/yard_schedule.h"

#include "engine/kinds/freight/check.h"
#include "engine/kinds/freight/shunting.h"
#include "engine/kinds/freight/timing.h"
#include "engine/lp/mip.h"

#include <algorithm>
#include <cmath>

namespace swy::freight {
namespace {

/// The grid aims at this many slots, and has at most twice as many. A finer one loses less, and takes CBC longer.
constexpr int usualYardSlots = 40;

/// A column for each train and slot says whether it has passed the hub by then. Rows keep each delivery a shunting time
/// behind the pickups that feed it, the engines within the plan's, and the cars in the yard below a peak, which is the
/// objective and must be lower than the plan's.
class YardModel {
public:
    YardModel(const Scenario& scenario, const Trains& trains)
        : scenario_(scenario), trains_(trains), assessment_(assess(scenario, trains)),
          feeds_(feedsAt(scenario, trains, assessment_, 0)) {
        const int shunt = scenario.hubs.front().shuntMinutes;
        int last = 0;
        for (const Train& train : trains) {
            const auto [earliest, latest] = windows_.emplace_back(windowOf(scenario, train));
            if (train.type == TrainType::Pickup) {
                first_ = std::min(first_, earliest);
            } else if (train.type == TrainType::Delivery) {
                last = std::max(last, latest);
            }
        }

        // Shunting takes whole slots, as nearly as the size allows.
        const int span = std::max(1, last - first_);
        const int slotsInShunting = std::max(1, static_cast<int>(1.0 * shunt * usualYardSlots / span));
        step_ = std::max((shunt + slotsInShunting - 1) / slotsInShunting, span / (2 * usualYardSlots) + 1);
        lag_ = (shunt + step_ - 1) / step_;
        count_ = span / step_ + 1;
    }

    Trains solve(const std::function<bool()>& shouldStop) {
        Trains best = trains_;
        int least = assessment_.yards.front().peak;
        const auto take = [&](const std::vector<double>& values) {
            if (Trains timed = trainsAt(values);
                check(scenario_, timed).isValid() && assess(scenario_, timed).yards.front().peak < least) {
                least = assess(scenario_, timed).yards.front().peak;
                best = std::move(timed);
            }
        };

        if (least > 0) {
            addTrains();
            addYard();
            std::ignore = lp::solve(mip_, {.shouldStop = shouldStop, .onSolution = take});
        }
        return best;
    }

private:
    [[nodiscard]] int columnOf(int train, int slot) const { return train * count_ + slot; }

    void addTrains() {
        for (int train = 0; train < std::ssize(trains_); ++train) {
            const auto [earliest, latest] = windows_[train];
            for (int slot = 0; slot < count_; ++slot) {
                const int time = first_ + slot * step_;
                const bool mayHavePassed = trains_[train].type != TrainType::Direct && time >= earliest;
                const bool mustHavePassed = mayHavePassed && (time + step_ > latest || slot + 1 == count_);
                const int column =
                    mip_.add({static_cast<double>(mustHavePassed), static_cast<double>(mayHavePassed), 0, true});
                if (slot > 0) {
                    mip_.rows.push_back({{{column, 1}, {column - 1, -1}}, 0});
                }
            }
        }
    }

    void addYard() {
        const int peak = mip_.add({0, assessment_.yards.front().peak - 1.0, 1, true});
        for (int slot = 0; slot < count_; ++slot) {
            std::map<int, double> cars{{peak, -1}};
            for (const auto& [pair, amount] : feeds_) {
                cars[columnOf(pair.first, slot)] += amount;
                cars[columnOf(pair.second, slot)] -= amount;
                lp::Row& order = mip_.rows.emplace_back(lp::Row{{{columnOf(pair.second, slot), -1}}, 0});
                if (slot >= lag_) {
                    order.terms.push_back({columnOf(pair.first, slot - lag_), 1});
                }
            }

            lp::Row& yard = mip_.rows.emplace_back(lp::Row{{}, -lp::infinity, 0});
            for (const auto& [column, amount] : cars) {
                yard.terms.push_back({column, amount});
            }

            lp::Row& engines =
                mip_.rows.emplace_back(lp::Row{{}, -lp::infinity, 1.0 * assessment_.yards.front().extraEngines});
            for (int train = 0; train < std::ssize(trains_); ++train) {
                if (trains_[train].type == TrainType::Delivery) {
                    engines.terms.push_back({columnOf(train, slot), 1});
                } else if (slot >= lag_) {
                    engines.terms.push_back({columnOf(train, slot - lag_), -1});
                }
            }
        }
    }

    [[nodiscard]] Trains trainsAt(const std::vector<double>& values) const {
        Trains timed = trains_;
        for (int train = 0; train < std::ssize(timed); ++train) {
            const auto own = values.begin() + columnOf(train, 0);
            const auto slot =
                static_cast<int>(std::find_if(own, own + count_, [](double value) { return value > 0.5; }) - own);
            if (slot < count_) {
                setTimes(scenario_, timed[train], first_ + slot * step_);
            }
        }
        return timed;
    }

    const Scenario& scenario_;
    const Trains& trains_;
    Assessment assessment_;
    Feeds feeds_;
    std::vector<std::pair<int, int>> windows_;
    // The grid's first time and step, in minutes.
    int first_ = Distances::never;
    int step_ = 1;
    // In slots: the shunting time, and the grid's length.
    int lag_ = 0;
    int count_ = 0;
    lp::Mip mip_;
};

} // namespace

Trains withLeastYard(const Scenario& scenario, const Trains& trains, const std::function<bool()>& shouldStop) {
    return YardModel(scenario, trains).solve(shouldStop);
}

} // namespace swy::freight
