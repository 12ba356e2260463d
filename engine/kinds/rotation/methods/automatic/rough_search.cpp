#include "engine/kinds/rotation/methods/automatic/rough_search.h"

#include "engine/kinds/rotation/methods/shared/lane_flow.h"

#include <cmath>

namespace swy::rotation {
namespace {

/// Of the approximate LP method. More give better duals in each round, and fewer rounds.
constexpr int stepsPerSolve = 500;

// The root is left after a few rounds in which its bound has risen by less than a share. Far from the objective, a
// bound that does not rise says little, so at first such rounds count only once it is near.
constexpr int mostIdleRounds = 4;
constexpr double leastRise = 5e-5;
constexpr int patientRounds = 100;
constexpr double nearObjective = 0.99;

// A step decides a few trips, and one in `pace` of the undecided. Later dives decide less at a time.
constexpr std::size_t leastDecisions = 3;
constexpr int firstPace = 5;
constexpr int paceGrowth = 2;
constexpr int mostPaceGrowth = 20;
/// Shares are rough, so a way with this much counts as decided.
constexpr double decidedShare = 0.97;
/// Added to the shares at random, so that dives differ.
constexpr double shareNoise = 0.1;

// After its first steps, a dive ends when its rough objective passes the best plan by this factor.
constexpr int leastDiveSteps = 10;
constexpr double hopelessFactor = 1.002;
// Flows and pricing take time, so they come only every few steps; near the end, a flow comes at each.
constexpr int stepsPerFlow = 12;
constexpr std::size_t fewUndecided = 25;
constexpr int stepsPerPricing = 3;

} // namespace

RoughSearch::RoughSearch(const Lanes& lanes, LaneSearch::Hooks hooks, std::uint64_t seed)
    : lanes_(lanes), hooks_(std::move(hooks)), random_(seed), programme_(lanes, hooks_.shouldStop) {}

void RoughSearch::solveRoot() {
    programme_.confine({});
    programme_.programme().iterate() = root_;

    int idleRounds = 0;
    while (idleRounds < mostIdleRounds && !hooks_.shouldStop()) {
        programme_.programme().solveRoughly(stepsPerSolve);
        const double bound = programme_.priceRoughly();
        hooks_.onRootBound(bound);

        if (bound > bound_ + leastRise * std::abs(bound)) {
            idleRounds = 0;
        } else {
            ++stalledRounds_;
            const bool isFar =
                stalledRounds_ < patientRounds && bound_ < nearObjective * programme_.programme().objective();
            if (isFar) {
                idleRounds = 0;
            } else {
                ++idleRounds;
            }
        }
        bound_ = std::max(bound_, bound);
    }
    root_ = programme_.programme().iterate();
}

void RoughSearch::dive() {
    solveRoot();
    const std::size_t pace = firstPace + std::min(mostPaceGrowth, paceGrowth * diveCount_);
    ++diveCount_;

    std::vector<lp::Branch> branches;
    for (int step = 0; !hooks_.shouldStop(); ++step) {
        const bool isPromising =
            step < leastDiveSteps || programme_.programme().objective() < hopelessFactor * hooks_.incumbent();
        if (!isPromising) {
            return;
        }

        const auto shares = programme_.shares();
        std::vector<std::pair<double, int>> undecided;
        std::vector<Lanes::Way> ways;
        for (int trip = 0; trip < std::ssize(shares); ++trip) {
            const auto [way, amount] = mostUsedWay(shares[trip]);
            ways.push_back(amount > 0 ? way : Lanes::Way{lanes_.shapesOf(trip).front()});
            if (amount < decidedShare && amount > 0 && !programme_.hasOneWay(trip)) {
                undecided.emplace_back(-amount - shareNoise * random_.fraction(), trip);
            }
        }

        if (undecided.size() < fewUndecided || step % stepsPerFlow == 0) {
            if (const auto flow = flowFor(lanes_, ways)) {
                hooks_.onSolution(flow->runs, flow->cost);
            }
        }
        if (undecided.empty()) {
            return;
        }

        std::sort(undecided.begin(), undecided.end());
        undecided.resize(std::min(undecided.size(), leastDecisions + undecided.size() / pace));
        for (const auto& entry : undecided) {
            programme_.appendDecision(entry.second, shares[entry.second], branches);
        }
        programme_.confine(branches);

        if (step % stepsPerPricing == 0) {
            programme_.programme().solveRoughly(stepsPerSolve / 2);
            programme_.priceRoughly();
        }
        programme_.programme().solveRoughly(stepsPerSolve);
    }
}

} // namespace swy::rotation
