#include "engine/kinds/ovsf/methods/offline/look_ahead.h"

#include "engine/kinds/ovsf/methods/shared/pricing.h"

#include <cmath>
#include <limits>

namespace swy::ovsf {
namespace {

/// What blocking a node costs at any step, so that a shorter blocking wins where nothing has been learnt.
constexpr double basePrice = 0.001;
/// What a blocked insert adds to the price at its step.
constexpr double lesson = 0.5;
/// Lower levels get this share of a price, since the codes that are evicted need room too.
constexpr double shareBelow = 0.4;
/// A call that ends long before its neighbours takes a place that a longer one could have for nothing. It pays this
/// share of the prices in between.
constexpr double shareForEndingEarly = 0.07;

} // namespace

LookAhead::LookAhead(const Scenario& scenario) : scenario_(scenario) {
    int highest = 0;
    for (const Call& call : scenario.calls) {
        if (!call.isStarting() && !call.isDropped) {
            highest = std::max(highest, call.level);
        }
    }
    prices_.assign(highest + 1, std::vector<float>(scenario.requests.size()));
    sums_.assign(highest + 1, std::vector<double>(scenario.requests.size() + 1));

    // The first prices follow from the leaves that are spare after each insert.
    int spare = 1 << scenario.height;
    for (int call = 0; call < scenario.startingCount; ++call) {
        spare -= 1 << scenario.calls[call].level;
    }
    for (const auto [index, isInsert] : scenario.requests) {
        const Call& call = scenario.calls[index];
        if (call.isDropped) {
            continue;
        }
        const int width = 1 << call.level;
        if (isInsert) {
            spare -= width;
            // The less room it leaves, the likelier it is to be blocked.
            raisePrices(call, 1 / std::pow(1 + static_cast<double>(spare) / width, 2));
        } else {
            spare += width;
        }
    }
}

void LookAhead::raisePrices(const Call& call, double amount) {
    for (int level = 1; level <= call.level; ++level) {
        prices_[level][call.birth] += static_cast<float>(level == call.level ? amount : shareBelow * amount);
    }
}

Assignment LookAhead::pass(const std::function<bool()>& shouldStop) {
    for (std::size_t level = 0; level < prices_.size(); ++level) {
        for (std::size_t step = 0; step < prices_[level].size(); ++step) {
            sums_[level][step + 1] = sums_[level][step] + basePrice + prices_[level][step];
        }
    }

    Cell cell(scenario_);
    return cell.serve([&](int call) {
        const Call& next = scenario_.calls[call];
        now_ = next.birth;
        if (cell.tree().leftmostFree(next.level) == CodeTree::none) {
            raisePrices(next, lesson);
            if (!next.isPinned() && !shouldStop()) {
                const ClearingProblem problem(cell.tree(), next.level);
                cell.clear(problem, priceLevels(problem, shouldStop).second);
            }
        }

        cell.admit(call);
        cell.settle(Choice::FewestCodes, [&](int waiting) {
            best_ = {};
            search(cell.tree(), scenario_.calls[waiting], CodeTree::root, 0);
            return best_.node;
        });
    });
}

void LookAhead::search(const CodeTree& tree, const Call& call, int node, double cost) {
    const int level = tree.levelOf(node);
    const bool hasRoom = tree[node].gaps >> call.level != 0;
    if (!hasRoom) {
        return;
    }

    if (level > call.level && level < std::ssize(sums_)) {
        const double prolonged = sums_[level][call.death] - sums_[level][std::max(now_, tree[node].lastDeath)];
        cost += prolonged > 0 ? prolonged : -shareForEndingEarly * prolonged;
    }
    if (cost >= best_.cost) {
        return;
    }

    if (level == call.level) {
        best_ = {cost, node};
        return;
    }
    search(tree, call, 2 * node, cost);
    // The two halves of an empty subtree are alike.
    if (tree[node].codes > 0) {
        search(tree, call, 2 * node + 1, cost);
    }
}

} // namespace swy::ovsf
