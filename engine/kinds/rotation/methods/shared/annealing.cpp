#include "engine/kinds/rotation/methods/shared/annealing.h"

#include "engine/kinds/rotation/methods/shared/neighbourhood.h"

#include <cmath>

namespace swy::rotation {
namespace {

double dearestVehicle(const Scenario& scenario) {
    double dearest = 0;
    for (const Fleet& fleet : scenario.fleets) {
        dearest = std::max(dearest, fleet.vehicleCost);
    }
    return dearest;
}

/// The size of the costs that the search is mostly about.
double smallCost(const Draft& draft) {
    const Scenario& scenario = draft.context().scenario;
    double cost =
        std::max({scenario.patternCost, scenario.couplingCost, 1e-3 * draft.score().cost / draft.seatCount(), 1e-9});
    for (const Fleet& fleet : scenario.fleets) {
        cost = std::max(cost, fleet.maintenance ? fleet.maintenance->cost : 0);
    }
    return cost;
}

} // namespace

double faultCost(const Draft& draft) {
    double dearest = dearestVehicle(draft.context().scenario) + smallCost(draft);
    for (int seat = 0; seat < draft.seatCount(); ++seat) {
        dearest = std::max(dearest, draft.leg(seat).cost);
    }
    return 100 * dearest;
}

Draft anneal(Draft draft, Cooling cooling, Random& random, const std::function<bool()>& shouldStop) {
    const double small = smallCost(draft);
    const double fault = faultCost(draft);
    const double hottest =
        0.3 * small * std::pow(std::max(1.0, dearestVehicle(draft.context().scenario) / small), cooling.heat);
    const double coldest = 0.02 * small;
    Neighbourhood neighbourhood(draft, random);
    double temperature = hottest;
    double overrunCost = 0;
    double scatterWeight = 0;
    const auto energy = [&] {
        const Draft::Score& score = draft.score();
        return score.cost + scatterWeight * score.scatter + fault * score.faults +
               overrunCost * (0.25 * score.overruns + score.excess);
    };
    std::optional<std::pair<std::vector<int>, std::vector<Draft::Link>>> best;
    double bestCost = std::numeric_limits<double>::infinity();
    const auto keepIfBest = [&] {
        if (draft.score().isValid() && draft.score().cost < bestCost - 1e-7) {
            bestCost = draft.score().cost;
            best = {draft.compositions(), draft.links()};
        }
    };
    const std::int64_t stride = std::max(1, draft.seatCount() / 50);
    for (std::int64_t move = 0; move < cooling.moves; ++move) {
        if (move % 64 == 0) {
            const double progress = static_cast<double>(move) / static_cast<double>(cooling.moves);
            temperature = hottest * std::pow(coldest / hottest, progress);
            overrunCost = 8 * small * std::pow(fault / 8 / small, progress * progress * progress);
            scatterWeight = std::min(1.0, 4 * (1 - progress));
            if (shouldStop()) {
                break;
            }
        }
        if (move % stride == 0) {
            keepIfBest();
        }
        const Rewiring& rewiring = neighbourhood.draw(random.below(draft.seatCount()));
        if (!rewiring.isEmpty()) {
            const double before = energy();
            draft.apply(rewiring.change());
            if (energy() > before + temperature * random.exponential()) {
                draft.undo();
            }
        }
    }
    keepIfBest();
    return best ? Draft(draft.context(), draft.layer(), best->first, best->second) : draft;
}

} // namespace swy::rotation
