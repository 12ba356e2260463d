#include "engine/kinds/trench/methods/automatic/improver.h"

#include "engine/kinds/trench/methods/shared/construction.h"

#include <cmath>

namespace swy::trench {

Improver::Improver(Context& context, std::uint64_t seed, bool heedsClock)
    : context_(context), random_(seed), heedsClock_(heedsClock), plannedMoves_(2.0 * context.network.nodeCount()) {}

void Improver::beginCooling(const Guide& guide) {
    const Network& network = context_.network;
    const bool isGuided = guide && coolingCount_ % 2 == 1;
    search_.emplace(network,
                    isGuided ? construct(network, context_.footing, *guide) : context_.best().value_or(Sketch{}),
                    random_.next());
    std::vector<int> favoured;
    for (int arc = 0; guide && arc < network.arcCount(); ++arc) {
        favoured.insert(favoured.end(), static_cast<std::size_t>(std::max(0.0, 5 * (*guide)[arc] + 0.9)), arc);
    }
    search_->favour(std::move(favoured));
    plannedMoves_ *= ++coolingCount_ < 40 ? 1.4 : 1;
    moveCount_ = 0;
    secondsLeftAtStart_ = heedsClock_ ? context_.reporter().secondsLeft() : unlimited;
}

double Improver::progress() const {
    const double byClock =
        std::isinf(secondsLeftAtStart_) ? 0 : 1.02 * (1 - context_.reporter().secondsLeft() / secondsLeftAtStart_);
    return std::max(byClock, moveCount_ / plannedMoves_);
}

double Improver::step(const Guide& guide) {
    constexpr int moves = 50;
    if (!search_ || progress() >= 1) {
        beginCooling(guide);
    }
    const double effortBefore = search_->effort();
    const double reached = progress();
    for (int move = 0; move < moves && !context_.shouldStop(); ++move, ++moveCount_) {
        search_->step(reached);
    }
    if (search_->bestCost() < context_.bestCost() * (1 - 1e-9)) {
        context_.offer(search_->best());
    }
    return search_->effort() - effortBefore + moves;
}

} // namespace swy::trench
