#include "engine/kinds/ovsf/methods/shared/clearing.h"

#include <algorithm>
#include <cmath>
#include <limits>

namespace swy::ovsf {
namespace {

using Node = ClearingProblem::Node;

constexpr int mostIterations = 400;
constexpr int patience = 12;

int addSubtree(const CodeTree& tree, int treeNode, std::vector<Node>& nodes) {
    const CodeTree::Node& content = tree[treeNode];
    if (content.call != CodeTree::none) {
        return -1;
    }
    Node node{treeNode, tree.levelOf(treeNode), content.codes, content.pins == 0};
    if (content.codes > 0) {
        node.children = {addSubtree(tree, 2 * treeNode, nodes), addSubtree(tree, 2 * treeNode + 1, nodes)};
    }
    nodes.push_back(node);
    return static_cast<int>(nodes.size()) - 1;
}

std::vector<int> oneCodeOn(int level) {
    std::vector<int> counts(level + 1);
    counts.back() = 1;
    return counts;
}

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
        for (int iteration = 1, stalled = 0;
             iteration <= mostIterations && best.bound <= incumbent.moves - 1 + 1e-6 && !shouldStop(); ++iteration) {
            movePrices(step * (incumbent.moves - pricing_.bound));
            evaluate();
            if (pricing_.bound > best.bound + 1e-9) {
                best = pricing_;
                stalled = 0;
            } else if (++stalled == patience) {
                step *= 0.6;
                stalled = 0;
            }
            if (iteration % 4 == 0) {
                Clearing clearing = clearTopDown();
                incumbent = clearing.moves < incumbent.moves ? std::move(clearing) : incumbent;
            }
        }
        return {std::move(best), std::move(incumbent)};
    }

private:
    void evaluate() {
        const std::vector<double>& prices = pricing_.prices;
        std::vector<double> ofGap(prices.size());
        pricing_.bound = 0;
        for (int level = 1; level <= problem_.top; ++level) {
            ofGap[level] = prices[level] + 2 * ofGap[level - 1];
            pricing_.bound += prices[level] * problem_.demands[level];
        }
        for (int index = 0; index < std::ssize(nodes_); ++index) {
            const Node& node = nodes_[index];
            double cleared = node.codes == 0 ? -ofGap[node.level] : -prices[node.level];
            double kept = node.codes == 0 ? cleared : 0;
            for (const int child : node.children) {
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
        const Node& node = nodes_[index];
        for (int level = node.level; level >= (node.codes == 0 ? 0 : node.level); --level) {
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
            direction[level] = lack < 0 && pricing_.prices[level] <= 0 ? 0 : lack / problem_.demands[level];
            slope += direction[level] * lack;
        }
        for (int level = 1; level <= problem_.top && slope > 0; ++level) {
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
                if (isEmptied_[index] != 0 || nodes_[index].codes == 0) {
                    supply(index, supplies);
                } else if (nodes_[index].isClearable) {
                    candidates.emplace_back(
                        pricing_.ifCleared[index] - pricing_.ifKept[index] + 1e-6 * nodes_[index].codes, index);
                }
            }
            const auto lack =
                std::clamp<std::ptrdiff_t>(problem_.demands[level] - supplies[level], 0, std::ssize(candidates));
            std::nth_element(candidates.begin(), candidates.begin() + lack, candidates.end());
            for (std::ptrdiff_t taken = 0; taken < lack; ++taken) {
                const int index = clearing.nodes.emplace_back(candidates[taken].second);
                clearing.moves += nodes_[index].codes;
                supply(index, supplies);
            }
        }
        return clearing;
    }

    const ClearingProblem& problem_;
    const std::vector<Node>& nodes_;
    std::vector<std::vector<int>> byLevel_;
    std::vector<std::uint8_t> isEmptied_;
    Pricing pricing_;
};

} // namespace

ClearingProblem::ClearingProblem(const CodeTree& tree, const std::vector<int>& newCodes) {
    for (int level = 0; level < std::ssize(newCodes); ++level) {
        top = newCodes[level] > 0 ? level : top;
    }
    demands.resize(top + 1);
    for (int level = top; level >= 0; --level) {
        demands[level] = newCodes[level] + (level < top ? 2 * demands[level + 1] : 0);
    }
    const auto descend = [&](const auto& self, int treeNode) -> void {
        if (tree[treeNode].call == CodeTree::none && tree.levelOf(treeNode) > top) {
            self(self, 2 * treeNode);
            self(self, 2 * treeNode + 1);
        } else if (tree[treeNode].call == CodeTree::none) {
            roots.push_back(addSubtree(tree, treeNode, nodes));
        }
    };
    descend(descend, CodeTree::root);
}

ClearingProblem::ClearingProblem(const CodeTree& tree, int level) : ClearingProblem(tree, oneCodeOn(level)) {}

std::pair<Pricing, Clearing> priceLevels(const ClearingProblem& problem, const std::function<bool()>& shouldStop) {
    return PriceSearch(problem).run(shouldStop);
}

} // namespace swy::ovsf
