#include "engine/kinds/freight/methods/shared/search.h"

#include "engine/core/assertion.h"
#include "engine/core/tolerance.h"
#include "engine/kinds/freight/check.h"

#include <algorithm>
#include <cmath>
#include <numeric>

namespace swy::freight {
namespace {

// Prices and temperatures are measured in what a usual direct train costs, so that they suit any scenario.

/// Keeps them above 0 where trains are free.
constexpr double freeTrainCost = 1;
/// A full train that stands this long in a tight yard pays as much as it costs: enough to guide, but not to decide.
constexpr double standingMinutesPerTrain = 2000;
// Multiples of the price of standing. The highest is also that of a full train's cars for a shipment left out.
constexpr double firstOverflowFactor = 100;
constexpr double highestPriceFactor = 1e7;
// After each window of steps, overflow gets dearer if too few of them were free of it, and else cheaper.
constexpr int priceWindow = 100;
constexpr int wantedValidSteps = 25;
constexpr double overflowPriceRise = 1.1;
constexpr double overflowPriceFall = 0.92;
// Early in a cooling each tour costs this share of an engine more, which drains light ones. That fades out by then.
constexpr double firstTourPriceShare = 0.3;
constexpr double tourPriceEnd = 0.7;

// A cooling begins at the cost of a detour: this share of a shipment's km, and at least that of a train.
constexpr double detourKmShare = 0.2;
constexpr double detourTrainShare = 0.002;
/// A tight yard locks trains into waves, which melt only near the cost of a whole train.
constexpr double tightHeatShare = 0.4;
// It ends at these shares of a detour.
constexpr double finalHeatShare = 0.02;
constexpr double tightFinalHeatShare = 0.1;
/// An engine that costs no more than so many times the highest temperature is saved by annealing itself.
constexpr double engineHeatRatio = 3;

/// For each pair of shipments: a few are given up at once, and hundreds only at the time limit.
constexpr std::int64_t repairStepsPerPair = 300;

/// Sums of the same costs in another order differ by less.
constexpr double costRounding = 1e-12;
/// Looser gives the pool more varied trains, and worse ones.
constexpr double nearBestFactor = 1.01;

/// The shipments that a draft leaves out.
struct Burden {
    int count = 0;
    double weight = 0;
};

Burden burdenOf(const Draft& draft, const std::vector<double>& weights) {
    Burden burden;
    for (int shipment = 0; shipment < std::ssize(weights); ++shipment) {
        if (!draft.journey(shipment).isPlaced) {
            ++burden.count;
            burden.weight += weights[shipment];
        }
    }
    return burden;
}

/// For assertions: whether the checker accepts the draft's trains, at the cost that its score gives.
bool isConfirmed(const Draft& draft, double cost) {
    const Verdict verdict = check(draft.scenario(), trainsOf(draft));
    return verdict.isValid() && agrees(cost, verdict.objective.value_or(unlimited));
}

} // namespace

Search::Search(const Scenario& scenario, std::uint64_t seed, std::function<void(const Draft&)> onBest)
    : scenario_(scenario), random_(seed), inserter_(random_), onBest_(std::move(onBest)), current_(scenario),
      next_(scenario), canUseHubs_(scenario.shipments.size()) {
    double km = 0;
    for (const Shipment& shipment : scenario.shipments) {
        km += scenario.km(shipment.from, shipment.to) / static_cast<double>(scenario.shipments.size());
    }
    trainCost_ = scenario.engineCost + km * scenario.kmCost;
    if (trainCost_ == 0) {
        trainCost_ = freeTrainCost;
    }
    prices_.standing = trainCost_ / (standingMinutesPerTrain * scenario.maxCars);
    prices_.overflow = firstOverflowFactor * prices_.standing;

    for (int hub = 0; hub < std::ssize(scenario.hubs); ++hub) {
        hasTightHub_ = hasTightHub_ || current_.isTight(hub);
    }
    const double detourCost = std::max(detourKmShare * km * scenario.kmCost, detourTrainShare * trainCost_);
    if (hasTightHub_) {
        hottest_ = tightHeatShare * trainCost_;
        coolest_ = tightFinalHeatShare * detourCost;
    } else {
        hottest_ = detourCost;
        coolest_ = finalHeatShare * detourCost;
    }

    nearest_.fill(std::vector<std::vector<int>>(scenario.shipments.size()));
}

void Search::startFrom(const Trains& trains, const std::function<bool()>& shouldStop) {
    next_ = Draft(scenario_);
    next_.adopt(trains);

    std::vector<int> order(scenario_.shipments.size());
    std::iota(order.begin(), order.end(), 0);
    random_.shuffle(order);
    // Locked ones have the least choice.
    std::stable_partition(order.begin(), order.end(),
                          [this](int shipment) { return next_.journey(shipment).isLocked; });

    for (const int shipment : order) {
        if (!next_.journey(shipment).isPlaced && !shouldStop()) {
            inserter_.insert(next_, shipment, prices_, {});
        }
    }
    accept(scoreOf(next_));
}

const Draft* Search::nearBest() const {
    return score_.isValid() && score_.cost <= nearBestFactor * bestCost_ ? &current_ : nullptr;
}

double Search::guideOf(const Score& score) const {
    return score.cost + prices_.standing * score.standing + prices_.overflow * score.overflow +
           prices_.train * score.softTrainCount +
           score.unplaced * highestPriceFactor * prices_.standing * scenario_.maxCars;
}

bool Search::isNewBest(const Score& score) const {
    return score.isValid() && score.cost < bestCost_ * (1 - costRounding);
}

void Search::accept(const Score& score) {
    std::swap(current_, next_);
    score_ = score;
    if (isNewBest(score)) {
        SWY_ASSERT(isConfirmed(current_, score.cost));
        bestCost_ = score.cost;
        onBest_(current_);
    }
}

void Search::adaptPrices() {
    ++stepCount_;
    if (score_.overflow == 0) {
        ++validCount_;
    }
    if (stepCount_ < priceWindow) {
        return;
    }

    const double factor = validCount_ < wantedValidSteps ? overflowPriceRise : overflowPriceFall;
    prices_.overflow = std::clamp(prices_.overflow * factor, prices_.standing, highestPriceFactor * prices_.standing);
    stepCount_ = 0;
    validCount_ = 0;
}

bool Search::canUseHubs(int shipment) {
    std::optional<bool>& known = canUseHubs_[shipment];
    if (!known) {
        Draft alone(scenario_);
        known = inserter_.insert(alone, shipment, prices_, {.mayGoDirect = false});
    }
    return *known;
}

std::optional<int> Search::withdrawEngine() {
    next_ = current_;

    // A direct train that is given up leaves its engine to a tour.
    int mostTours = std::max(next_.tourCount(inbound), next_.tourCount(outbound)) - 1;
    std::array<int, 2> carsOnTours{};
    for (int index = 0; index < std::ssize(scenario_.shipments); ++index) {
        if (next_.journey(index).isDirect && canUseHubs(index)) {
            remove(index, inbound, true);
            ++mostTours;
        }
        const Shipment& shipment = scenario_.shipments[index];
        for (const int side : sides) {
            if (!next_.journey(index).isDirect && scenario_.nodes[stationOn(side, shipment)].hub == none) {
                carsOnTours[side] += shipment.cars;
            }
        }
    }
    const std::int64_t room = std::int64_t{mostTours} * scenario_.maxCars;
    if (mostTours < 1 || std::max(carsOnTours[inbound], carsOnTours[outbound]) > room) {
        return std::nullopt;
    }

    for (const int side : sides) {
        next_.schedule();
        while (next_.tourCount(side) > mostTours) {
            removeTour(side, true);
            next_.schedule();
        }
    }
    return mostTours;
}

void Search::saveEngine(const std::function<bool()>& shouldStop) {
    // Tight yards are cooled from a heat that melts whole trains anyway.
    const bool isWorthIt =
        !hasTightHub_ && scenario_.lockedTrains.empty() && scenario_.engineCost > engineHeatRatio * hottest_;
    if (!isWorthIt || !score_.isValid()) {
        return;
    }
    const std::optional<int> mostTours = withdrawEngine();
    if (!mostTours) {
        return;
    }

    // Those that have often been left out weigh more, so that the others make room for them.
    std::vector<double> absences(scenario_.shipments.size(), 1);
    Draft squeezed = next_;
    while (!shouldStop()) {
        next_ = squeezed;
        const int side = random_.below(sides.size());
        const bool takesBoth = random_.below(2) == 0;
        removeStrings(side, takesBoth);
        recreate(side, {.mostTours = *mostTours, .mayGoDirect = false});
        next_.schedule();

        const Burden burden = burdenOf(next_, absences);
        if (burden.count == 0) {
            accept(scoreOf(next_));
            return;
        }
        if (const Burden old = burdenOf(squeezed, absences); burden.count < old.count || burden.weight <= old.weight) {
            std::swap(squeezed, next_);
        }

        for (int shipment = 0; shipment < std::ssize(absences); ++shipment) {
            if (!squeezed.journey(shipment).isPlaced) {
                ++absences[shipment];
            }
        }
    }
}

void Search::repair(const std::function<bool()>& shouldStop) {
    const std::int64_t count = std::ssize(scenario_.shipments);
    const std::int64_t mostSteps = repairStepsPerPair * count * count;
    for (std::int64_t index = 0; index < mostSteps && !score_.isValid() && !shouldStop(); ++index) {
        step(1);
    }
}

void Search::step(double progress) {
    prices_.train = firstTourPriceShare * scenario_.engineCost * std::max(0.0, 1 - progress / tourPriceEnd);

    next_ = current_;
    makeRandomMove();
    if (hasTightHub_ && random_.below(2) == 0) {
        next_.hurry();
    }

    // A new best plan is kept even if the prices speak against it.
    const Score score = scoreOf(next_);
    const double temperature = hottest_ * std::pow(coolest_ / hottest_, progress);
    const double threshold = guideOf(score_) + temperature * random_.exponential();
    if (guideOf(score) < threshold || isNewBest(score)) {
        accept(score);
    }
    adaptPrices();
}

} // namespace swy::freight
