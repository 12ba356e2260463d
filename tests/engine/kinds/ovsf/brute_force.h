#pragma once

#include "engine/kinds/ovsf/plan.h"

#include <algorithm>
#include <functional>
#include <map>

namespace swy::ovsf {

/// The cheapest way through every arrangement of every step, with moves allowed anywhere.
class BruteForce {
public:
    explicit BruteForce(const Scenario& scenario) : scenario_(scenario) {}

    std::optional<double> optimum() {
        std::map<std::vector<int>, int> costs{{indicesAfter(scenario_, {}, 0), 0}};
        for (int step = 0; step < std::ssize(scenario_.requests); ++step) {
            std::map<std::vector<int>, int> next;
            std::vector<int> indices;
            arrange(step, indices, 0, [&] {
                for (const auto& [before, cost] : costs) {
                    int total = cost;
                    for (std::size_t call = 0; call < indices.size(); ++call) {
                        total += indices[call] >= 0 && indices[call] != before[call] ? 1 : 0;
                    }
                    int& best = next.try_emplace(indices, total).first->second;
                    best = std::min(best, total);
                }
            });
            costs = std::move(next);
        }
        std::optional<double> best;
        for (const auto& [indices, cost] : costs) {
            best = std::min<double>(best.value_or(cost), cost);
        }
        return best;
    }

private:
    void arrange(int step, std::vector<int>& indices, unsigned used, const std::function<void()>& visit) {
        if (indices.size() == scenario_.calls.size()) {
            visit();
            return;
        }
        const Call& call = scenario_.calls[indices.size()];
        const bool isAlive = !call.isDropped && call.birth <= step && step < call.death;
        for (int index = isAlive ? 0 : -1; index < (isAlive ? 1 << (scenario_.height - call.level) : 0); ++index) {
            const unsigned leaves = isAlive ? ((1U << (1U << call.level)) - 1) << (index << call.level) : 0;
            if ((used & leaves) == 0 && (!isAlive || call.lockedIndex < 0 || call.lockedIndex == index)) {
                indices.push_back(index);
                arrange(step, indices, used | leaves, visit);
                indices.pop_back();
            }
        }
    }

    const Scenario& scenario_;
};

} // namespace swy::ovsf
