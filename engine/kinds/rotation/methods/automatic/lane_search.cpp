#include "engine/kinds/rotation/methods/automatic/lane_search.h"

#include "engine/core/assertion.h"
#include "engine/kinds/rotation/methods/shared/lane_flow.h"

#include <cmath>

namespace swy::rotation {
namespace {

using Aspect = LaneProgramme::Aspect;
using Share = LaneProgramme::Share;

/// A value this near to a whole number counts as one.
constexpr double wholeTolerance = 1e-5;
/// A count is rounded down first only below this fraction, since rounding up more often leaves a solution.
constexpr double roundDownBelow = 0.3;
/// In the choice of a branch: the vehicles decide more than where they are coupled.
constexpr double shapeWeight = 4;

// Column generation ends at these relative gaps: a node needs its bound, a dive only a good solution.
constexpr double nodeGap = 1e-9;
constexpr double diveGap = 1e-4;
/// In a dive, pricing is worth its time only once the known columns have cost this share more.
constexpr double riseBeforePricing = 3e-4;
// A step of a dive decides one trip, up to a few more, and one in so many of the undecided. More is quicker, and worse.
constexpr std::size_t extraDecisions = 2;
constexpr std::size_t undecidedPerDecision = 5;
// A dive is due after twice as many nodes as the last and a few more, and waits for whole counts only so long.
constexpr int leastNodesBetweenDives = 4;
constexpr int mostNodesOfDelay = 12;

constexpr std::array aspects{Aspect::ShapeIndex, Aspect::ComesWhole, Aspect::GoesWhole};

/// Up to `below`, and above it.
std::vector<std::vector<lp::Branch>> splitAt(int key, double below, bool isLowerFirst) {
    const lp::Branch lower{key, -lp::infinity, below};
    const lp::Branch upper{key, below + 1, lp::infinity};
    if (isLowerFirst) {
        return {{lower}, {upper}};
    }
    return {{upper}, {lower}};
}

/// The sum of the shares in which the aspect is at most `value`.
double shareUpTo(const LaneProgramme& programme, int trip, const std::vector<Share>& shares, Aspect aspect, int value) {
    double sum = 0;
    for (const Share& share : shares) {
        if (programme.valueOf(trip, share.run.way, aspect) <= value) {
            sum += share.amount;
        }
    }
    return sum;
}

} // namespace

LaneSearch::LaneSearch(const Lanes& lanes, Hooks hooks)
    : lanes_(lanes), hooks_(std::move(hooks)), programme_(lanes, hooks_.shouldStop) {}

std::vector<std::vector<lp::Branch>> LaneSearch::splitCount() {
    for (int key = 0; key < programme_.countKeys(); ++key) {
        if (const double value = programme().values()[key]; std::abs(value - std::round(value)) > wholeTolerance) {
            return splitAt(key, std::floor(value), value - std::floor(value) < roundDownBelow);
        }
    }
    return {};
}

std::vector<std::vector<lp::Branch>> LaneSearch::splitWay(const Shares& shares) const {
    std::vector<std::vector<lp::Branch>> best;
    double bestScore = wholeTolerance;
    for (int trip = 0; trip < std::ssize(shares); ++trip) {
        if (shares[trip].size() <= 1) {
            continue;
        }
        for (const Aspect aspect : aspects) {
            const double weight = aspect == Aspect::ShapeIndex ? shapeWeight : 1;
            for (const Share& pivot : shares[trip]) {
                const int value = programme_.valueOf(trip, pivot.run.way, aspect);
                const double upTo = shareUpTo(programme_, trip, shares[trip], aspect, value);
                if (const double score = std::min(upTo, 1 - upTo) * weight; score > bestScore) {
                    bestScore = score;
                    best = splitAt(programme_.keyOf(trip, aspect), value, upTo >= 0.5);
                }
            }
        }
    }
    return best;
}

void LaneSearch::finish(const Shares& shares, double cost) {
    std::vector<Lanes::Run> runs;
    std::vector<Lanes::Way> ways;
    for (const std::vector<Share>& own : shares) {
        ways.push_back(mostUsedWay(own).first);
        if (own.size() == 1) {
            runs.push_back(own.front().run);
        }
    }

    if (runs.size() == shares.size()) {
        hooks_.onSolution(runs, cost);
    } else if (const auto flow = flowFor(lanes_, ways)) {
        hooks_.onSolution(flow->runs, flow->cost);
    }
}

void LaneSearch::dive(std::vector<lp::Branch> branches) {
    double priced = programme().objective();
    while (!hooks_.shouldStop()) {
        const Shares shares = programme_.shares();
        std::vector<std::pair<double, int>> undecided;
        for (int trip = 0; trip < std::ssize(shares); ++trip) {
            if (const double amount = mostUsedWay(shares[trip]).second; amount < 1 - wholeTolerance) {
                undecided.emplace_back(-amount, trip);
            }
        }

        finish(shares, programme().objective());
        const double cutoff = hooks_.incumbent();
        if (undecided.empty() || programme().objective() >= cutoff) {
            return;
        }

        // The trips that are nearest to one way are decided first.
        std::sort(undecided.begin(), undecided.end());
        const std::size_t count =
            std::min(extraDecisions, undecided.size() / 2) + 1 + undecided.size() / undecidedPerDecision;
        SWY_ASSERT(count <= undecided.size());
        for (std::size_t index = 0; index < count; ++index) {
            programme_.appendDecision(undecided[index].second, shares[undecided[index].second], branches);
        }
        programme_.confine(branches);

        if (programme_.solveKnownColumns() && programme().objective() < priced * (1 + riseBeforePricing)) {
            continue;
        }
        LaneProgramme::Result result = programme_.solve(cutoff, diveGap);
        if (!result.isSolved) {
            // The node's counts may rule out what was decided, and a dive need not keep to them.
            const auto isOfCount = [this](const lp::Branch& branch) { return branch.key < programme_.countKeys(); };
            if (std::erase_if(branches, isOfCount) > 0) {
                programme_.confine(branches);
                result = programme_.solve(cutoff, diveGap);
            }
        }
        if (!result.isSolved || result.bound >= cutoff) {
            return;
        }
        priced = programme().objective();
    }
}

lp::NodeOutcome LaneSearch::solve(const lp::Subproblem& node) {
    hasSolvedRoot_ = hasSolvedRoot_ || node.branches.empty();
    programme_.confine(node.branches);
    const auto onBound = [&](double bound) {
        // Below the root, a bound holds for its node only.
        if (node.branches.empty()) {
            hooks_.onRootBound(bound);
        }
    };
    const LaneProgramme::Result result = programme_.solve(node.cutoff, nodeGap, onBound);
    if (!result.isSolved || result.bound >= node.cutoff) {
        return {result.bound};
    }

    const Shares shares = programme_.shares();
    lp::NodeOutcome outcome{result.bound, splitCount()};
    const bool hasWholeCounts = outcome.children.empty();
    if (hasWholeCounts) {
        outcome.children = splitWay(shares);
    }

    if (outcome.children.empty()) {
        finish(shares, programme().objective());
    } else if (solvedCount_ >= nextDive_ && (hasWholeCounts || solvedCount_ > nextDive_ + mostNodesOfDelay)) {
        nextDive_ = 2 * solvedCount_ + leastNodesBetweenDives;
        const lp::Basis basis = programme().basis();
        dive(node.branches);
        programme().setBasis(basis);
    }
    ++solvedCount_;
    return outcome;
}

} // namespace swy::rotation
