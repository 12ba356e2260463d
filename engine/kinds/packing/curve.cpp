#include "engine/kinds/packing/curve.h"

#include "engine/kinds/packing/methods/automatic/exchange_search.h"

#include <cmath>
#include <set>

namespace swy::packing {

std::vector<CurvePoint> sizeCurve(const Scenario& scenario, const Packing* known) {
    constexpr double mostPoints = 24;
    constexpr double effortForPoint = 4e6;
    const double least = leastSize(scenario);
    const double most = std::max(1.5 * scenario.size, 2 * least) + 1;
    const double step = std::ceil((most - least) / mostPoints);
    std::set sizes{least, std::max(least, scenario.size), std::max(least, scenario.size + 1)};
    for (int index = 1; step * (std::floor(least / step) + index) <= most; ++index) {
        sizes.insert(step * (std::floor(least / step) + index));
    }
    Sequence sequence(scenario);
    if (!sequence.holdsEachItem()) {
        return {};
    }
    std::vector<CurvePoint> points;
    Amounts bin = sequence.least();
    for (const double size : sizes) {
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
