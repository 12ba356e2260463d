#include "engine/kinds/packing/curve.h"

#include "engine/kinds/packing/methods/automatic/exchange_search.h"

#include <cmath>
#include <set>

namespace swy::packing {
namespace {

// The curve is drawn while the user waits, so it has few points and a short search for each.
constexpr double mostPoints = 24;
constexpr double effortForPoint = 4e6;
// It reaches so far beyond the scenario's size and the least one.
constexpr double reachOfSize = 1.5;
constexpr double reachOfLeastSize = 2;

std::set<double> sizesToTry(const Scenario& scenario) {
    const double least = leastSize(scenario);
    const double most = std::max(reachOfSize * scenario.size, reachOfLeastSize * least) + 1;
    const double step = std::ceil((most - least) / mostPoints);
    std::set sizes{least, std::max(least, scenario.size), std::max(least, scenario.size + 1)};
    for (int index = 1; step * (std::floor(least / step) + index) <= most; ++index) {
        sizes.insert(step * (std::floor(least / step) + index));
    }
    return sizes;
}

} // namespace

std::vector<CurvePoint> sizeCurve(const Scenario& scenario, const Packing* known) {
    Sequence sequence(scenario);
    if (!sequence.holdsEachItem()) {
        return {};
    }

    // Each size starts from the best bin of the one before, so the batches never rise.
    std::vector<CurvePoint> points;
    Amounts bin = sequence.least();
    for (const double size : sizesToTry(scenario)) {
        sequence.resize(size);
        ExchangeSearch search(sequence, 0);
        search.offer(bin);
        if (known != nullptr && size == scenario.size) {
            search.offer(sequence.amountsOf(*known));
        }
        while (search.effort() < effortForPoint) {
            search.step(search.effort() / effortForPoint);
        }
        bin = search.best();
        points.push_back({size, search.bestCount()});
    }
    return points;
}

} // namespace swy::packing
