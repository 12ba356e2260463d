#include "engine/kinds/flow/methods/shared/brancher.h"

#include "engine/kinds/flow/methods/shared/scaling.h"

#include <algorithm>
#include <cmath>

namespace swy::flow {

lp::Tree::Settings treeSettings(const Incumbent& incumbent, std::function<void(double)> onBound) {
    return {[&incumbent] { return incumbent.cost(); }, incumbent.stopper(), std::move(onBound)};
}

Brancher::Brancher(Incumbent& incumbent, lp::PseudoCosts& pseudoCosts, BranchSettings settings,
                   std::function<void(double)> onRootBound)
    : incumbent_(incumbent), network_(incumbent.network()), pseudoCosts_(pseudoCosts), settings_(settings),
      onRootBound_(std::move(onRootBound)), master_(network_, settings.master, incumbent.stopper()),
      covers_(network_, settings.searchesCutsets) {
    if (settings.covers == Separation::Static) {
        for (lp::Row& cut : covers_.forOpeningsAlone(incumbent.stopper())) {
            master_.addCut(std::move(cut));
        }
    }
}

void Brancher::confineTo(const lp::Subproblem& node) {
    std::vector<std::pair<bool, bool>> ranges;
    for (const Link& link : network_.links()) {
        ranges.emplace_back(link.fixedCost > 0, true);
    }
    for (const lp::Branch& branch : node.branches) {
        ranges[branch.key] = {branch.lower <= 0, branch.upper >= 1};
    }
    for (int link = 0; link < network_.linkCount(); ++link) {
        master_.confine(link, ranges[link].first, ranges[link].second);
    }
}

Master::Outcome Brancher::solveWithCuts(const lp::Subproblem& node) {
    const bool isRoot = node.branches.empty();
    const auto solveMaster = [&] { return master_.solve(node.cutoff, isRoot ? onRootBound_ : nullptr); };
    Master::Outcome outcome = solveMaster();
    if (!isRoot && std::isfinite(outcome.bound)) {
        pseudoCosts_.record(node.branches.back(), std::min(outcome.bound, node.cutoff) - node.bound);
    }
    const int rounds = settings_.covers != Separation::Dynamic ? 0 : (isRoot ? 15 : 1);
    for (int round = 0; round < rounds && outcome.isSolved; ++round) {
        const bool searches = settings_.searchesCutsets && (isRoot || ++solvedCount_ % 16 == 0);
        std::vector<lp::Row> cuts = covers_.violatedBy(master_.openings(), searches, incumbent_.stopper());
        if (cuts.empty()) {
            break;
        }
        for (lp::Row& cut : cuts) {
            master_.addCut(std::move(cut));
        }
        const double before = outcome.bound;
        outcome = solveMaster();
        outcome.bound = std::max(outcome.bound, before);
        if (outcome.bound < before * (1 + 1e-4)) {
            break;
        }
    }
    return outcome;
}

void Brancher::branchOnRootPaths() {
    Router router(incumbent_);
    const auto take = [&](const std::vector<double>& values) {
        router.offer(std::span(values).first(network_.linkCount()));
    };
    std::ignore =
        lp::solve(master_.restricted(), {.nodeLimit = 100, .shouldStop = incumbent_.stopper(), .onSolution = take});
}

std::vector<lp::Branch> Brancher::fixings() const {
    std::vector<lp::Branch> branches;
    const double gap = incumbent_.cost() - master_.lastBound();
    for (int link = 0; link < network_.linkCount() && settings_.fixesByReducedCost; ++link) {
        if (const double cost = master_.reducedCost(link); master_.isFree(link) && std::abs(cost) > gap) {
            branches.push_back(cost > 0 ? lp::Branch{.key = link, .upper = 0} : lp::Branch{.key = link, .lower = 1});
        }
    }
    return branches;
}

int Brancher::choose(std::vector<int> candidates, double cutoff) {
    const std::vector<double>& openings = master_.openings();
    if (settings_.branching == Branching::Reliability || settings_.branching == Branching::PseudoCost) {
        std::vector<lp::PseudoCosts::Candidate> fractions;
        for (const int link : candidates) {
            fractions.push_back({link, openings[link], network_.links()[link].fixedCost});
        }
        const auto gainOf = [&](int link, bool isUp) {
            return std::min(cutoff, master_.probe(link, isUp)) - master_.objective();
        };
        return pseudoCosts_.choose(fractions, settings_.branching == Branching::Reliability ? 6 : 0, gainOf);
    }
    const auto weightOf = [&](int link) {
        return std::min(openings[link], 1 - openings[link]) *
               (settings_.branching == Branching::Capacity ? network_.links()[link].capacity : 1);
    };
    return *std::max_element(candidates.begin(), candidates.end(),
                             [&](int one, int other) { return weightOf(one) < weightOf(other); });
}

lp::NodeOutcome Brancher::solve(const lp::Subproblem& node) {
    master_.tidy(25);
    confineTo(node);
    const Master::Outcome outcome = solveWithCuts(node);
    if (!outcome.isSolved) {
        return {outcome.bound};
    }
    incumbent_.offer(master_.routes());
    if (node.branches.empty() && settings_.pricesThenBranches) {
        branchOnRootPaths();
    }
    std::vector<int> candidates;
    for (const double margin : {1e-6, 0.0}) {
        const bool isSought = candidates.empty();
        for (int link = 0; link < network_.linkCount() && isSought; ++link) {
            if (const double opening = master_.openings()[link];
                master_.isFree(link) && opening > margin && opening < 1 - margin) {
                candidates.push_back(link);
            }
        }
    }
    if (candidates.empty() || outcome.bound >= incumbent_.cost() * (1 - lp::Tree::tolerance)) {
        return {outcome.bound};
    }
    const int link = choose(std::move(candidates), incumbent_.cost());
    const double opening = master_.openings()[link];
    std::vector<std::vector<lp::Branch>> children(2, fixings());
    children[0].push_back({.key = link, .lower = opening});
    children[1].push_back({.key = link, .upper = opening});
    if (opening < 0.3) {
        std::swap(children[0], children[1]);
    }
    return {outcome.bound, std::move(children)};
}

} // namespace swy::flow
