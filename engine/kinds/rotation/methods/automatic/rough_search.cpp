#include "engine/kinds/rotation/methods/automatic/rough_search.h"

#include "engine/kinds/rotation/methods/shared/lane_flow.h"

#include <cmath>

namespace swy::rotation {
namespace {

constexpr int stepsPerSolve = 500;

} // namespace

RoughSearch::RoughSearch(const Lanes& lanes, LaneSearch::Hooks hooks, std::uint64_t seed)
    : lanes_(lanes), hooks_(std::move(hooks)), random_(seed), programme_(lanes, hooks_.shouldStop) {}

void RoughSearch::solveRoot() {
    programme_.confine({});
    programme_.programme().iterate() = root_;
    for (int idleRounds = 0; idleRounds < 4 && !hooks_.shouldStop(); ++idleRounds) {
        programme_.programme().solveRoughly(stepsPerSolve);
        const double bound = programme_.priceRoughly();
        hooks_.onRootBound(bound);
        // Far from the objective, a bound that does not rise says little.
        if (bound > bound_ + 5e-5 * std::abs(bound) ||
            (++roundCount_ < 100 && bound_ < 0.99 * programme_.programme().objective())) {
            idleRounds = -1;
        }
        bound_ = std::max(bound_, bound);
    }
    root_ = programme_.programme().iterate();
}

void RoughSearch::dive() {
    solveRoot();
    // Later dives decide less at a time.
    const std::size_t pace = 5 + std::min(20, 2 * diveCount_++);
    std::vector<lp::Branch> branches;
    for (int step = 0;
         !hooks_.shouldStop() && (step < 10 || programme_.programme().objective() < 1.002 * hooks_.incumbent());
         ++step) {
        const auto shares = programme_.shares();
        std::vector<std::pair<double, int>> undecided;
        std::vector<Lanes::Way> ways;
        for (int trip = 0; trip < std::ssize(shares); ++trip) {
            const auto [way, amount] = mostUsedWay(shares[trip]);
            ways.push_back(amount > 0 ? way : Lanes::Way{lanes_.shapesOf(trip).front()});
            if (amount < 0.97 && amount > 0 && !programme_.hasOneWay(trip)) {
                undecided.emplace_back(-amount - 0.1 * random_.fraction(), trip);
            }
        }
        if (const auto flow = undecided.size() < 25 || step % 12 == 0 ? flowFor(lanes_, ways) : std::nullopt) {
            hooks_.onSolution(flow->runs, flow->cost);
        }
        if (undecided.empty()) {
            return;
        }
        std::sort(undecided.begin(), undecided.end());
        undecided.resize(std::min(undecided.size(), 3 + undecided.size() / pace));
        for (const auto& entry : undecided) {
            programme_.appendDecision(entry.second, shares[entry.second], branches);
        }
        programme_.confine(branches);
        if (step % 3 == 0) {
            programme_.programme().solveRoughly(stepsPerSolve / 2);
            programme_.priceRoughly();
        }
        programme_.programme().solveRoughly(stepsPerSolve);
    }
}

} // namespace swy::rotation
