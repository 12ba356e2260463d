#include "engine/kinds/rotation/methods/shared/finisher.h"

#include "engine/kinds/rotation/check.h"
#include "engine/kinds/rotation/methods/shared/flip_mending.h"
#include "engine/kinds/rotation/methods/shared/orienting.h"

namespace swy::rotation {
namespace {

/// Orienting a draft has cost something if it is dearer by more than this share.
constexpr double orientingTolerance = 1e-10;
/// For a guess at a trip's cost: vehicles run for about half of their time.
constexpr int minutesPerRunningMinute = 2;

} // namespace

void Finisher::finish(Draft draft, std::int64_t effort, double heat) {
    const Context& context = draft.context();
    const auto shouldStop = [this] { return reporter_.shouldStop(); };
    const auto offer = [&](const Draft& done) {
        if (!done.score().isValid()) {
            return;
        }
        // Vehicles that happen to stay together count as a unit, which waits for its slowest; the checker decides.
        if (Rotations plan = done.rotations(); check(context.scenario, plan).isValid()) {
            reporter_.offer(std::move(plan));
        }
    };

    const Cooling cooling{effort * draft.seatCount(), heat};
    if (context.needsSearch() || !draft.score().isValid() || heat > 0) {
        draft = anneal(std::move(draft), cooling, random_, shouldStop);
    }
    if (draft.layer() == Layer::Fine) {
        offer(draft);
        return;
    }

    // The configuration layer has left order and orientation open.
    evenOutFlips(draft, random_, shouldStop);
    const Draft fine = oriented(draft, random_);
    offer(fine);
    if (!fine.score().isValid() || fine.score().cost > draft.score().cost * (1 + orientingTolerance)) {
        offer(anneal(fine, cooling, random_, shouldStop));
    }
}

Lanes::Way coupledAnew(const Lanes& lanes, int shape) {
    const bool isAlone = lanes.sizeOf(shape) == 1;
    return {shape, isAlone, isAlone};
}

std::vector<Lanes::Way> cheapestWays(const Lanes& lanes) {
    std::vector<Lanes::Way> ways;
    for (int index = 0; index < std::ssize(lanes.context().scenario.trips); ++index) {
        const Trip& trip = lanes.context().scenario.trips[index];
        const auto costOf = [&](int shape) {
            return trip.km * lanes.trainOf(shape).rates.perKm +
                   minutesPerRunningMinute * trip.minutes * lanes.trainOf(shape).rates.perMinute;
        };
        const std::vector<int>& shapes = lanes.shapesOf(index);
        const int shape = *std::min_element(shapes.begin(), shapes.end(),
                                            [&](int one, int other) { return costOf(one) < costOf(other); });
        ways.push_back(coupledAnew(lanes, shape));
    }
    return ways;
}

} // namespace swy::rotation
