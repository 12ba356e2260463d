#pragma once

#include "engine/kinds/freight/plan.h"

#include <functional>
#include <map>

namespace swy::freight {

/// Trains from several plans, each at its own times.
class TrainPool {
public:
    explicit TrainPool(const Scenario& scenario) : scenario_(scenario) {}

    /// Beyond its size, the pool drops the trains that it has not been given for longest.
    void add(const Trains& trains);

    /// The cheapest plan from its trains, by set partitioning on CBC; `start` unless one is cheaper.
    [[nodiscard]] Trains recombine(const Trains& start, const std::function<bool()>& shouldStop);

private:
    const Scenario& scenario_;
    Trains trains_;
    /// For each train, the number of the last plan that had it.
    std::vector<std::int64_t> lastSeen_;
    /// Each train's index, by what tells it from others.
    std::map<std::vector<int>, int> places_;
    std::int64_t planCount_ = 0;
};

} // namespace swy::freight
