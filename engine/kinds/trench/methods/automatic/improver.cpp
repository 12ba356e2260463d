#include "engine/kinds/trench/methods/automatic/improver.h"

#include "engine/kinds/trench/methods/shared/construction.h"

#include <algorithm>
#include <cmath>

namespace swy::trench {
namespace {

/// Between two looks at the clock and at the best plan; one step of the iteration limit.
constexpr int movesPerStep = 50;

// Short coolings give good plans early and long ones better plans late, so each is longer than the one before.
constexpr double firstMovesPerNode = 2;
constexpr double coolingGrowth = 1.4;
constexpr int growingCoolings = 40;
/// A cooling that is paced by the clock ends a little before the time limit, so that its coldest part is not cut off.
constexpr double clockHaste = 1.02;

// An arc is favoured once for each fifth of its opening. That is rounded up, unless the rest is so small that it may be
// noise.
constexpr double favoursOfOpenArc = 5;
constexpr double favourRounding = 0.9;

/// A plan must be better than the best by this share to be offered, as an offer takes a whole check.
constexpr double leastOfferGain = 1e-9;

std::vector<int> favouredArcs(const std::vector<double>& openings) {
    std::vector<int> favoured;
    for (int arc = 0; arc < std::ssize(openings); ++arc) {
        const double count = std::max(0.0, favoursOfOpenArc * openings[arc] + favourRounding);
        favoured.insert(favoured.end(), static_cast<std::size_t>(count), arc);
    }
    return favoured;
}

} // namespace

Improver::Improver(Context& context, std::uint64_t seed, bool heedsClock)
    : context_(context), random_(seed), heedsClock_(heedsClock),
      plannedMoves_(firstMovesPerNode * context.network.nodeCount()) {}

void Improver::beginCooling(const Guide& guide) {
    const Network& network = context_.network;
    const bool isGuided = guide && coolingCount_ % 2 == 1;
    const Sketch start = isGuided ? construct(network, context_.footing, *guide) : context_.best().value_or(Sketch{});
    search_.emplace(network, start, random_.next());
    if (guide) {
        search_->favour(favouredArcs(*guide));
    }

    ++coolingCount_;
    if (coolingCount_ < growingCoolings) {
        plannedMoves_ *= coolingGrowth;
    }
    moveCount_ = 0;
    if (heedsClock_) {
        secondsLeftAtStart_ = context_.reporter().secondsLeft();
    }
}

double Improver::progress() const {
    const double byMoves = moveCount_ / plannedMoves_;
    if (std::isinf(secondsLeftAtStart_)) {
        return byMoves;
    }
    const double byClock = clockHaste * (1 - context_.reporter().secondsLeft() / secondsLeftAtStart_);
    return std::max(byClock, byMoves);
}

double Improver::step(const Guide& guide) {
    if (!search_ || progress() >= 1) {
        beginCooling(guide);
    }

    const double effortBefore = search_->effort();
    const double reached = progress();
    for (int move = 0; move < movesPerStep; ++move) {
        if (context_.shouldStop()) {
            break;
        }
        search_->step(reached);
        ++moveCount_;
    }

    if (search_->bestCost() < context_.bestCost() * (1 - leastOfferGain)) {
        context_.offer(search_->best());
    }
    // Even a move that visits no node takes time.
    return search_->effort() - effortBefore + movesPerStep;
}

} // namespace swy::trench
