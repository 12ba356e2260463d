#include "engine/kinds/rotation/methods/shared/annealing.h"

#include "engine/core/assertion.h"
#include "engine/kinds/rotation/methods/shared/neighbourhood.h"

#include <algorithm>
#include <cmath>

namespace swy::rotation {
namespace {

// Temperatures, in small costs. The first still accepts a worsening of that size now and then; the last hardly any.
constexpr double firstTemperature = 0.3;
constexpr double lastTemperature = 0.02;
/// The small cost is at least this share of a seat's mean cost, and never 0.
constexpr double smallShareOfSeat = 1e-3;
constexpr double leastSmallCost = 1e-9;
/// A fault costs as much as so many of the dearest vehicles or connections.
constexpr double faultFactor = 100;
/// In small costs. Less lets the search pass through more invalid drafts, which it must mend later.
constexpr double firstOverrunCost = 8;
/// What an overrun counts for besides its excess, in intervals, so that a tiny one is worth mending too.
constexpr double overrunBase = 0.25;
/// The scatter is no real cost, so it fades out over the last of so many parts of a run.
constexpr double scatterFadeParts = 4;
/// A draft that is cheaper by a smaller share differs by rounding only.
constexpr double leastGain = 1e-12;
/// Saving the best draft copies all seats, so a large draft is looked at only once in (seats / this) moves.
constexpr int seatsPerSkippedMove = 50;
/// Spares most moves the powers and the clock.
constexpr int movesPerTemperature = 64;
/// With assertions, the score is recomputed this often. An error in a running total stays until then.
constexpr int movesPerRecount = 4096;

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
    double cost = std::max({scenario.patternCost, scenario.couplingCost,
                            smallShareOfSeat * draft.score().cost / draft.seatCount(), leastSmallCost});
    for (const Fleet& fleet : scenario.fleets) {
        if (fleet.maintenance) {
            cost = std::max(cost, fleet.maintenance->cost);
        }
    }
    return cost;
}

} // namespace

double faultCost(const Draft& draft) {
    double dearest = dearestVehicle(draft.context().scenario) + smallCost(draft);
    for (int seat = 0; seat < draft.seatCount(); ++seat) {
        dearest = std::max(dearest, draft.leg(seat).cost);
    }
    return faultFactor * dearest;
}

Draft anneal(Draft draft, Cooling cooling, Random& random, const std::function<bool()>& shouldStop) {
    const double small = smallCost(draft);
    const double fault = faultCost(draft);
    const double hottest = firstTemperature * small *
                           std::pow(std::max(1.0, dearestVehicle(draft.context().scenario) / small), cooling.heat);
    const double coldest = lastTemperature * small;
    Neighbourhood neighbourhood(draft, random);

    double temperature = hottest;
    double overrunCost = 0;
    double scatterWeight = 0;
    const auto energy = [&] {
        const Draft::Score& score = draft.score();
        return score.cost + scatterWeight * score.scatter + fault * score.faults +
               overrunCost * (overrunBase * score.overruns + score.excess);
    };

    std::optional<std::pair<std::vector<int>, std::vector<Draft::Link>>> best;
    double bestCost = std::numeric_limits<double>::infinity();
    const auto keepIfBest = [&] {
        if (draft.score().isValid() && draft.score().cost < bestCost * (1 - leastGain)) {
            bestCost = draft.score().cost;
            best = {draft.compositions(), draft.links()};
        }
    };

    const std::int64_t stride = std::max(1, draft.seatCount() / seatsPerSkippedMove);
    for (std::int64_t move = 0; move < cooling.moves; ++move) {
        if (move % movesPerTemperature == 0) {
            const double progress = static_cast<double>(move) / static_cast<double>(cooling.moves);
            temperature = hottest * std::pow(coldest / hottest, progress);
            overrunCost =
                firstOverrunCost * small * std::pow(fault / firstOverrunCost / small, progress * progress * progress);
            scatterWeight = std::min(1.0, scatterFadeParts * (1 - progress));
            if (shouldStop()) {
                break;
            }
        }
        if (move % stride == 0) {
            keepIfBest();
        }

        SWY_ASSERT(move % movesPerRecount != 0 || draft.hasTrueScore());
        const Rewiring& rewiring = neighbourhood.draw(random.below(draft.seatCount()));
        if (!rewiring.isEmpty()) {
            const double before = energy();
            draft.apply(rewiring.change());
            if (energy() > before + temperature * random.exponential()) {
                draft.undo();
            }
        }
    }

    SWY_ASSERT(draft.hasTrueScore());
    keepIfBest();
    return best ? Draft(draft.context(), draft.layer(), best->first, best->second) : draft;
}

} // namespace swy::rotation
