#include "engine/kinds/flow/methods/shared/brancher.h"

#include "engine/kinds/flow/methods/shared/precise_routing.h"
#include "engine/kinds/flow/methods/shared/scaling.h"

#include <algorithm>
#include <cmath>

namespace swy::flow {
namespace {

// Cuts at the root help the whole tree, so it gets more rounds. They end once one lifts the bound by less than this
// share.
constexpr int rootCutRounds = 15;
constexpr int nodeCutRounds = 1;
constexpr double leastCutGain = 1e-4;
/// Searching for cutsets is dear, so below the root only one round in so many does.
constexpr int roundsPerCutsetSearch = 16;
/// The search on the root's paths is a heuristic, and needs no proof.
constexpr int rootPathNodes = 100;
/// More probes choose better links, and make a node dearer.
constexpr int reliabilityProbes = 6;
/// Nodes for which a path or row may be idle. Other branches may need it again.
constexpr int treePatience = 25;
/// Openings that are nearer to 0 or 1 are branched on only if there is no other.
constexpr double wholeOpeningMargin = 1e-6;
/// From this opening on, the branch that opens the link is solved first; it is the one that keeps a solution.
constexpr double opensFirstFrom = 0.3;
/// Stands for the opening of a link on which the master has no opinion.
constexpr double undecidedOpening = 0.5;

} // namespace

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
    // For each link, whether it may be closed, and whether open.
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
    if (settings_.covers != Separation::Dynamic) {
        return outcome;
    }

    const int rounds = isRoot ? rootCutRounds : nodeCutRounds;
    for (int round = 0; round < rounds && outcome.isSolved; ++round) {
        const bool searches = settings_.searchesCutsets && (isRoot || ++solvedCount_ % roundsPerCutsetSearch == 0);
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
        if (outcome.bound < before * (1 + leastCutGain)) {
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
    std::ignore = lp::solve(master_.restricted(),
                            {.nodeLimit = rootPathNodes, .shouldStop = incumbent_.stopper(), .onSolution = take});
}

std::vector<int> Brancher::fractionalLinks(double margin) const {
    std::vector<int> links;
    for (int link = 0; link < network_.linkCount(); ++link) {
        const double opening = master_.openings()[link];
        if (master_.isFree(link) && opening > margin && opening < 1 - margin) {
            links.push_back(link);
        }
    }
    return links;
}

std::vector<lp::Branch> Brancher::fixings() const {
    if (!settings_.fixesByReducedCost) {
        return {};
    }

    std::vector<lp::Branch> branches;
    const double gap = incumbent_.cost() - master_.lastBound();
    for (int link = 0; link < network_.linkCount(); ++link) {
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
        return pseudoCosts_.choose(fractions, settings_.branching == Branching::Reliability ? reliabilityProbes : 0,
                                   gainOf);
    }

    const auto weightOf = [&](int link) {
        return std::min(openings[link], 1 - openings[link]) *
               (settings_.branching == Branching::Capacity ? network_.links()[link].capacity : 1);
    };
    return *std::max_element(candidates.begin(), candidates.end(),
                             [&](int one, int other) { return weightOf(one) < weightOf(other); });
}

bool Brancher::meetsIncumbent(double bound) const {
    return bound >= incumbent_.cost() * (1 - lp::Tree::tolerance);
}

int Brancher::mostUnderpaidLink(const std::vector<double>& loads) const {
    const auto rankOf = [&](int index) {
        const Link& link = network_.links()[index];
        return std::pair(loads[index] > 0, link.fixedCost * (1 - loads[index] / link.capacity));
    };
    int best = none;
    for (int link = 0; link < network_.linkCount(); ++link) {
        if (master_.isFree(link) && (best == none || rankOf(link) > rankOf(best))) {
            best = link;
        }
    }
    return best;
}

lp::NodeOutcome Brancher::solveDoubtful(double bound) {
    std::optional<Routing> precise;
    if (settings_.settlesDoubts) {
        precise = routePrecisely(network_, master_.locks(), incumbent_.stopper());
    }
    if (precise) {
        bound = std::max(bound, precise->bound);
        incumbent_.offer(precise->routes);
    }

    const int link = mostUnderpaidLink(network_.loadsOf(precise ? precise->routes : master_.routes()));
    if (link == none || meetsIncumbent(bound) || incumbent_.shouldStop()) {
        return {bound};
    }
    return {bound, {{{.key = link, .lower = undecidedOpening}}, {{.key = link, .upper = undecidedOpening}}}};
}

lp::NodeOutcome Brancher::solve(const lp::Subproblem& node) {
    master_.tidy(treePatience);
    confineTo(node);
    const Master::Outcome outcome = solveWithCuts(node);
    if (outcome.bound >= node.cutoff || incumbent_.shouldStop()) {
        return {outcome.bound};
    }
    if (!outcome.isSolved) {
        return solveDoubtful(outcome.bound);
    }

    incumbent_.offer(master_.routes());
    if (node.branches.empty() && settings_.pricesThenBranches) {
        branchOnRootPaths();
    }

    if (meetsIncumbent(std::max(node.bound, outcome.bound))) {
        return {outcome.bound};
    }

    // A small network goes to the precise LP at the first doubt, a large one only when no opening is fractional.
    std::vector<int> candidates = fractionalLinks(wholeOpeningMargin);
    if (candidates.empty() && !isSmall(network_)) {
        candidates = fractionalLinks(0);
    }
    if (candidates.empty() || (isSmall(network_) && !meets(outcome.bound, master_.objective()))) {
        return solveDoubtful(outcome.bound);
    }

    const int link = choose(std::move(candidates), incumbent_.cost());
    const double opening = master_.openings()[link];
    std::vector<std::vector<lp::Branch>> children(2, fixings());
    children[0].push_back({.key = link, .lower = opening});
    children[1].push_back({.key = link, .upper = opening});
    if (opening < opensFirstFrom) {
        std::swap(children[0], children[1]);
    }
    return {outcome.bound, std::move(children)};
}

} // namespace swy::flow
