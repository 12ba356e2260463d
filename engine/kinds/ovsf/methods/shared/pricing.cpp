#include "engine/kinds/ovsf/methods/shared/pricing.h"

#include "engine/core/tolerance.h"

#include "engine/core/assertion.h"

#include <algorithm>
#include <cstdint>
#include <limits>

namespace swy::ovsf {
namespace {

/// More steps of the subgradient search tighten the bound, and delay the exact methods that follow.
constexpr int mostIterations = 400;
/// After so many steps without a better bound, the step length shrinks by this factor.
constexpr int patience = 12;
constexpr double stepShrinkage = 0.6;
/// Building a clearing takes longer than a step, and prices change little from one to the next.
constexpr int iterationsPerClearing = 4;
/// Keeps rounding errors from counting as progress.
constexpr double leastProgress = 1e-9;
/// Of nodes that cost the same at the prices, the one with fewer codes is emptied.
constexpr double tieBreakPerCode = 1e-6;

/// The Lagrangian relaxation of the demands. With a price paid for each empty node, every subtree decides for itself,
/// in one pass from the leaves up. Any prices that are not negative give a bound; subgradient steps raise it.
class PriceSearch {
public:
    explicit PriceSearch(const ClearingProblem& problem)
        : problem_(problem), nodes_(problem.nodes), byLevel_(problem.top + 1), isEmptied_(nodes_.size()) {
        pricing_.prices.resize(problem.top + 1);
        pricing_.ifCleared.resize(nodes_.size());
        pricing_.ifKept.resize(nodes_.size());
        for (int index = 0; index < std::ssize(nodes_); ++index) {
            byLevel_[nodes_[index].level].push_back(index);
        }
    }

    std::pair<Pricing, Clearing> run(const std::function<bool()>& shouldStop) {
        evaluate();
        Pricing best = pricing_;
        Clearing incumbent = clearTopDown();

        double step = 1;
        int stalled = 0;
        for (int iteration = 1; iteration <= mostIterations; ++iteration) {
            const bool isProven = roundedUpToStep(best.bound) >= incumbent.moves;
            if (isProven || shouldStop()) {
                break;
            }

            movePrices(step * (incumbent.moves - pricing_.bound));
            evaluate();
            if (pricing_.bound > best.bound + leastProgress) {
                best = pricing_;
                stalled = 0;
            } else if (++stalled == patience) {
                step *= stepShrinkage;
                stalled = 0;
            }

            if (iteration % iterationsPerClearing == 0) {
                if (Clearing clearing = clearTopDown(); clearing.moves < incumbent.moves) {
                    incumbent = std::move(clearing);
                }
            }
        }

        SWY_ASSERT(incumbent.moves == problem_.codesIn(incumbent.nodes));
        return {std::move(best), std::move(incumbent)};
    }

private:
    /// Brings the rest of `pricing_` in line with its prices.
    void evaluate() {
        const std::vector<double>& prices = pricing_.prices;
        // What a gap tree of each level earns, with all nodes in it.
        std::vector<double> ofGap(prices.size());
        pricing_.bound = 0;
        for (int level = 1; level <= problem_.top; ++level) {
            ofGap[level] = prices[level] + 2 * ofGap[level - 1];
            pricing_.bound += prices[level] * problem_.demands[level];
        }

        for (int index = 0; index < std::ssize(nodes_); ++index) {
            const ClearingProblem::Node& node = nodes_[index];
            double cleared = node.isGap() ? -ofGap[node.level] : -prices[node.level];
            double kept = node.isGap() ? cleared : 0;
            for (const int child : node.children) {
                // A missing child is a code that must move, unless the node is a gap tree.
                cleared += child >= 0 ? pricing_.ifCleared[child] : std::min(node.codes, 1);
                kept += pricing_.best(child);
            }
            pricing_.ifCleared[index] = node.isClearable ? cleared : std::numeric_limits<double>::infinity();
            pricing_.ifKept[index] = kept;
        }

        for (const int root : problem_.roots) {
            pricing_.bound += pricing_.best(root);
        }
    }

    /// Counts `index` as empty, and passes that on to its children.
    void supply(int index, std::vector<int>& supplies) {
        const ClearingProblem::Node& node = nodes_[index];
        for (int level = node.level; level >= node.lowestSuppliedLevel(); --level) {
            supplies[level] += 1 << (node.level - level);
        }
        for (const int child : node.children) {
            if (child >= 0) {
                isEmptied_[child] = 1;
            }
        }
    }

    /// Polyak's step, with each level's price scaled by the root of its demand.
    void movePrices(double reach) {
        std::vector<int> supplies(problem_.top + 1);
        std::fill(isEmptied_.begin(), isEmptied_.end(), 0);
        for (auto index = static_cast<int>(nodes_.size()) - 1; index >= 0; --index) {
            if (isEmptied_[index] != 0 || pricing_.ifCleared[index] <= pricing_.ifKept[index]) {
                supply(index, supplies);
            }
        }

        std::vector<double> direction(supplies.size());
        double slope = 0;
        for (int level = 1; level <= problem_.top; ++level) {
            const double lack = problem_.demands[level] - supplies[level];
            const bool staysAtZero = lack < 0 && pricing_.prices[level] <= 0;
            direction[level] = staysAtZero ? 0 : lack / problem_.demands[level];
            slope += direction[level] * lack;
        }

        if (slope <= 0) {
            return;
        }
        for (int level = 1; level <= problem_.top; ++level) {
            pricing_.prices[level] = std::max(0.0, pricing_.prices[level] + reach / slope * direction[level]);
        }
    }

    /// Meets each level's demand with the nodes that are cheapest at the present prices; without prices, the greedy
    /// rule.
    Clearing clearTopDown() {
        Clearing clearing;
        std::vector<int> supplies(problem_.top + 1);
        std::fill(isEmptied_.begin(), isEmptied_.end(), 0);
        std::vector<std::pair<double, int>> candidates;
        for (int level = problem_.top; level >= 1; --level) {
            candidates.clear();
            for (const int index : byLevel_[level]) {
                if (isEmptied_[index] != 0 || nodes_[index].isGap()) {
                    supply(index, supplies);
                } else if (nodes_[index].isClearable) {
                    const double extraCost = pricing_.ifCleared[index] - pricing_.ifKept[index];
                    candidates.emplace_back(extraCost + tieBreakPerCode * nodes_[index].codes, index);
                }
            }

            const auto lack =
                std::clamp<std::ptrdiff_t>(problem_.demands[level] - supplies[level], 0, std::ssize(candidates));
            std::nth_element(candidates.begin(), candidates.begin() + lack, candidates.end());
            for (std::ptrdiff_t taken = 0; taken < lack; ++taken) {
                const int index = candidates[taken].second;
                clearing.nodes.push_back(index);
                clearing.moves += nodes_[index].codes;
                supply(index, supplies);
            }
        }
        return clearing;
    }

    const ClearingProblem& problem_;
    const std::vector<ClearingProblem::Node>& nodes_;
    std::vector<std::vector<int>> byLevel_;
    /// For each node, whether one above it is emptied.
    std::vector<std::uint8_t> isEmptied_;
    Pricing pricing_;
};

} // namespace

std::pair<Pricing, Clearing> priceLevels(const ClearingProblem& problem, const std::function<bool()>& shouldStop) {
    return PriceSearch(problem).run(shouldStop);
}

} // namespace swy::ovsf
