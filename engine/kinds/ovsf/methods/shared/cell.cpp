#include "engine/kinds/ovsf/methods/shared/cell.h"

#include "engine/core/assertion.h"

#include <algorithm>

namespace swy::ovsf {

Cell::Cell(const Scenario& scenario)
    : calls_(scenario.calls), tree_(scenario.height), recorder_(scenario), waiting_(scenario.height + 1) {
    for (int call = 0; call < scenario.startingCount; ++call) {
        tree_.put(nodeOf(call), call, calls_[call].isPinned(), calls_[call].death);
    }
}

void Cell::lift(int call) {
    if (recorder_.indexOf(call) >= 0) {
        tree_.remove(nodeOf(call));
        recorder_.place(call, -1);
    }
}

void Cell::wait(int call) {
    waiting_[calls_[call].level].push_back(call);
    waitingLevels_ |= 1U << calls_[call].level;
}

void Cell::clear(int node) {
    blockers_.clear();
    tree_.collectBlockers(node, blockers_);
    for (const int blocker : blockers_) {
        SWY_ASSERT(!calls_[blocker].isPinned());
        lift(blocker);
        wait(blocker);
    }
}

void Cell::clear(const ClearingProblem& problem, const Clearing& clearing) {
    for (const int index : clearing.nodes) {
        clear(problem.nodes[index].treeNode);
    }
}

void Cell::force(int call, int node) {
    lift(call);
    clear(node);
    tree_.put(node, call, calls_[call].isPinned(), calls_[call].death);
    recorder_.place(call, tree_.indexOf(node));
}

void Cell::admit(int call) {
    if (calls_[call].isPinned()) {
        force(call, tree_.nodeOf({calls_[call].level, calls_[call].pinnedIndex}));
    } else {
        wait(call);
    }
}

void Cell::settle(Choice choice, const FreeNodeFinder& findFree) {
    while (waitingLevels_ != 0) {
        const int level = static_cast<int>(std::bit_width(waitingLevels_)) - 1;
        settleLevel(level, choice, findFree);
        waitingLevels_ &= ~(1U << level);
    }
}

std::vector<int> Cell::takeWaiting() {
    std::vector<int> all;
    for (; waitingLevels_ != 0; waitingLevels_ &= waitingLevels_ - 1) {
        std::vector<int>& calls = waiting_[std::countr_zero(waitingLevels_)];
        all.insert(all.end(), calls.begin(), calls.end());
        calls.clear();
    }
    return all;
}

std::vector<int> Cell::rankForClearing(int level, Choice choice, std::ptrdiff_t needed) const {
    const auto rank = [&](int node) {
        const int load = choice == Choice::LeastLoad ? tree_[node].load : 0;
        return std::tuple(load, tree_[node].codes, node);
    };

    std::vector<int> bestLast = tree_.clearableNodes(level);
    std::partial_sort(bestLast.rbegin(), bestLast.rbegin() + std::min(std::ssize(bestLast), needed), bestLast.rend(),
                      [&rank](int one, int other) { return rank(one) < rank(other); });
    return bestLast;
}

void Cell::settleLevel(int level, Choice choice, const FreeNodeFinder& findFree) {
    std::vector<int>& calls = waiting_[level];
    std::vector<int> bestLast;
    for (const int call : calls) {
        // It may have been forced back in, or be listed twice.
        if (recorder_.indexOf(call) >= 0) {
            continue;
        }

        int node = choice == Choice::FewestCodes ? tree_.tightestFree(level) : tree_.leftmostFree(level);
        if (node != CodeTree::none && findFree) {
            node = findFree(call);
        } else if (node == CodeTree::none) {
            // Filling one node of the level leaves the others as they are, so one ranking serves all.
            if (bestLast.empty()) {
                bestLast = rankForClearing(level, choice, std::ssize(calls));
            }
            node = bestLast.at(bestLast.size() - 1);
            bestLast.pop_back();
        }
        force(call, node);
    }
    calls.clear();
}

} // namespace swy::ovsf
