#include "engine/kinds/basestation/methods/shared/heavy_round.h"

#include "engine/core/assertion.h"

namespace swy::basestation {
namespace {

/// The annealing's first temperature, as a share of the mean weight. A hotter start strays further from its round.
constexpr double firstTemperature = 0.15;

} // namespace

WeighedRound findHeavyRound(const Coverage& coverage, const std::vector<Weight>& weights, const std::vector<int>& start,
                            int sweeps, Random& random) {
    std::vector<int> candidates;
    double total = 0;
    for (int user = 0; user < std::ssize(weights); ++user) {
        if (weights[user] > 0) {
            candidates.push_back(user);
            total += static_cast<double>(weights[user]);
        }
    }

    RoundTable table(coverage, 1);
    for (const int user : start) {
        table.put(user, 0);
    }
    Weight weight = weightOf(start, weights);
    WeighedRound best{start, weight};

    std::vector<int> displaced;
    for (int sweep = 0; sweep < sweeps; ++sweep) {
        const double temperature =
            firstTemperature * total / static_cast<double>(candidates.size()) * (sweeps - sweep) / sweeps;
        random.shuffle(candidates);
        for (const int user : candidates) {
            if (table.roundOf(user) != none) {
                continue;
            }

            // It enters if it displaces no more than its own weight and a random leeway.
            const auto leeway = static_cast<Weight>(temperature * random.exponential());
            if (const auto entry = table.cheapestEntry(user, 0, weights, weights[user] + leeway + 1);
                entry.watcher != none) {
                displaced.clear();
                table.enter(user, 0, entry.watcher, displaced);
                SWY_ASSERT(weightOf(displaced, weights) <= entry.cost);
                weight += weights[user] - weightOf(displaced, weights);
            }
        }

        SWY_ASSERT(weight == weightOf(table.usersIn(0), weights));
        if (weight > best.weight) {
            best = {table.usersIn(0), weight};
        }
    }
    return best;
}

std::vector<int> filledUp(const Coverage& coverage, std::vector<int> round, const std::vector<int>& candidates) {
    RoundTable table(coverage, 1);
    const std::vector<Weight> ones(coverage.watchers.size(), 1);
    for (const int user : round) {
        table.put(user, 0);
    }

    for (const int user : candidates) {
        if (table.roundOf(user) == none && table.cheapestEntry(user, 0, ones, 1).watcher != none) {
            table.put(user, 0);
            round.push_back(user);
        }
    }
    return round;
}

} // namespace swy::basestation
