#include "engine/kinds/rotation/methods/automatic/lane_search.h"

#include "engine/kinds/rotation/methods/shared/lane_flow.h"

#include <cmath>

namespace swy::rotation {
namespace {

using Aspect = LaneProgramme::Aspect;
using Share = LaneProgramme::Share;

constexpr double wholeTolerance = 1e-5;
constexpr std::array aspects{Aspect::ShapeIndex, Aspect::ComesWhole, Aspect::GoesWhole};

std::vector<std::vector<lp::Branch>> splitAt(int key, double below, bool isLowerFirst) {
    const lp::Branch lower{key, -lp::infinity, below};
    const lp::Branch upper{key, below + 1, lp::infinity};
    return {{isLowerFirst ? lower : upper}, {isLowerFirst ? upper : lower}};
}

} // namespace

LaneSearch::LaneSearch(const Lanes& lanes, Hooks hooks)
    : lanes_(lanes), hooks_(std::move(hooks)), programme_(lanes, hooks_.shouldStop) {}

std::vector<std::vector<lp::Branch>> LaneSearch::splitCount() {
    for (int key = 0; key < programme_.countKeys(); ++key) {
        if (const double value = programme().values()[key]; std::abs(value - std::round(value)) > wholeTolerance) {
            return splitAt(key, std::floor(value), value - std::floor(value) < 0.3);
        }
    }
    return {};
}

std::vector<std::vector<lp::Branch>> LaneSearch::splitWay(const Shares& shares) const {
    std::vector<std::vector<lp::Branch>> best;
    double bestScore = wholeTolerance;
    for (int trip = 0; trip < std::ssize(shares); ++trip) {
        for (const Aspect aspect : shares[trip].size() > 1 ? std::span(aspects) : std::span<const Aspect>()) {
            for (const Share& pivot : shares[trip]) {
                const int value = programme_.valueOf(trip, pivot.run.way, aspect);
                double upTo = 0;
                for (const Share& share : shares[trip]) {
                    upTo += programme_.valueOf(trip, share.run.way, aspect) <= value ? share.amount : 0;
                }
                // The choice of vehicles decides more than where they are coupled.
                if (const double score = std::min(upTo, 1 - upTo) * (aspect == Aspect::ShapeIndex ? 4 : 1);
                    score > bestScore) {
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
        std::sort(undecided.begin(), undecided.end());
        const std::size_t count = std::min<std::size_t>(2, undecided.size() / 2) + 1 + undecided.size() / 5;
        for (std::size_t index = 0; index < count; ++index) {
            programme_.appendDecision(undecided[index].second, shares[undecided[index].second], branches);
        }
        programme_.confine(branches);
        // Pricing is worth its time only once the known columns have cost something.
        if (programme_.solveKnownColumns() && programme().objective() < priced * (1 + 3e-4)) {
            continue;
        }
        LaneProgramme::Result result = programme_.solve(cutoff, 1e-4);
        if (!result.isSolved && std::erase_if(branches, [this](const lp::Branch& branch) {
                                    return branch.key < programme_.countKeys();
                                }) > 0) {
            programme_.confine(branches);
            result = programme_.solve(cutoff, 1e-4);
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
    const auto result = node.branches.empty() ? programme_.solve(node.cutoff, 1e-9, hooks_.onRootBound)
                                              : programme_.solve(node.cutoff, 1e-9);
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
    } else if (solvedCount_ >= nextDive_ && (hasWholeCounts || solvedCount_ > nextDive_ + 12)) {
        nextDive_ = 2 * solvedCount_ + 4;
        const lp::Basis basis = programme().basis();
        dive(node.branches);
        programme().setBasis(basis);
    }
    ++solvedCount_;
    return outcome;
}

} // namespace swy::rotation
