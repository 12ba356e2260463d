#include "engine/kinds/flow/methods/shared/path_finder.h"

#include <algorithm>
#include <cmath>

namespace swy::flow {

template <class Cost>
Cost PathFinderIn<Cost>::find(const Demand& demand, const Prices& prices, Cost ceiling) {
    const std::vector<double>& timesLeft = network_.timesTo(demand);
    const std::vector<double>& costsLeft = network_.unitCostsTo(demand);
    const double costWeight = prices.unitCostShare * demand.quantity;
    // Without a limit, times count as 0, so that each node is settled once.
    const double timeWeight = std::isfinite(demand.maxTime) ? 1 : 0;

    leastTimes_.assign(network_.nodeCount(), unlimited);
    cheapest_.assign(network_.nodeCount(), {unlimited, unlimited});
    labels_.assign(1, {.node = demand.from});
    heap_.assign(1, {0, 0});

    while (!heap_.empty()) {
        std::pop_heap(heap_.begin(), heap_.end(), std::greater<>());
        last_ = heap_.back().second;
        heap_.pop_back();
        const Label label = labels_[last_];
        if (label.node == demand.to) {
            return label.cost;
        }
        if (label.time >= leastTimes_[label.node]) {
            continue;
        }
        leastTimes_[label.node] = label.time;

        for (const int index : network_.leaving(label.node)) {
            const Link& link = network_.links()[index];
            const double time = label.time + timeWeight * link.time;
            const Cost cost = label.cost + demand.quantity * prices.perUnit[index] + prices.flat[index];
            const Cost estimate = cost + costWeight * costsLeft[link.to];
            std::pair<Cost, double>& cheapest = cheapest_[link.to];
            if (estimate < ceiling && time < leastTimes_[link.to] &&
                (cost < cheapest.first || time < cheapest.second) && isInTime(time + timesLeft[link.to], demand)) {
                cheapest = std::min(cheapest, {cost, time});
                heap_.emplace_back(estimate, static_cast<int>(labels_.size()));
                std::push_heap(heap_.begin(), heap_.end(), std::greater<>());
                labels_.push_back({cost, time, link.to, index, last_});
            }
        }
    }
    return ceiling;
}

template <class Cost>
std::vector<int> PathFinderIn<Cost>::links() const {
    std::vector<int> path;
    for (int label = last_; labels_[label].link != none; label = labels_[label].parent) {
        path.push_back(labels_[label].link);
    }
    std::reverse(path.begin(), path.end());
    return path;
}

template class PathFinderIn<double>;
template class PathFinderIn<lp::Wide>;

} // namespace swy::flow
