#include "engine/kinds/ovsf/methods/offline/offline_bounds.h"

#include "engine/kinds/ovsf/methods/exact/exact.h"
#include "engine/kinds/ovsf/methods/offline/lazy_search.h"
#include "engine/kinds/ovsf/methods/shared/cell.h"

#include <algorithm>

namespace swy::ovsf {
namespace {

/// Each peak of the load costs an exact one-step solve, so only the first are measured.
constexpr int mostPeaks = 200;
/// In epochs. A longer stretch is likelier to need a move, and takes longer to search.
constexpr int stretchLength = 40;
/// How many epochs after a stretch that proves nothing the next begins.
constexpr int stretchStride = stretchLength / 4;
/// With more calls at once, a search of all their arrangements does not end.
constexpr std::size_t mostCallsAtOnce = 24;

/// Works out the final arrangement, and moves to it at the first insert.
Assignment arrangeAtOnce(const Scenario& scenario, const Lifetimes& lifetimes, const ClearingProblem& problem,
                         const Clearing& clearing) {
    Cell cell(scenario);
    for (int call = 0; call < scenario.startingCount; ++call) {
        if (lifetimes.calls[call].to == 0) {
            cell.lift(call);
        }
    }

    cell.clear(problem, clearing);
    for (const int call : lifetimes.inserted) {
        cell.admit(call);
    }
    cell.settle(Choice::FewestCodes);

    Routes routes(scenario.calls.size());
    for (int call = 0; call < std::ssize(routes); ++call) {
        if (const int index = cell.recorder().indexOf(call); index >= 0) {
            routes[call] = {{lifetimes.calls[call].from, index}};
        }
    }
    return assignmentOf(scenario, routes);
}

/// The epochs from `first` on, with the calls that are alive by then inserted freely and without locks. Also gives
/// their number.
std::pair<Lifetimes, int> stretchFrom(const Lifetimes& whole, int first, const std::vector<int>& alive) {
    const int last = std::min(first + stretchLength, static_cast<int>(whole.inserted.size()) - 1);
    const int lead = static_cast<int>(alive.size());

    std::vector<int> calls = alive;
    std::stable_sort(calls.begin(), calls.end(),
                     [&whole](int one, int other) { return whole.calls[one].level > whole.calls[other].level; });
    calls.insert(calls.end(), whole.inserted.begin() + first + 1, whole.inserted.begin() + last + 1);

    Lifetimes stretch(Scenario{whole.height});
    for (const int call : calls) {
        const int epoch = static_cast<int>(stretch.calls.size());
        stretch.calls.push_back(
            {whole.calls[call].level, epoch, lead + std::min(whole.calls[call].to - 1, last) - first});
        stretch.inserted.push_back(epoch);
    }
    return {std::move(stretch), lead};
}

/// Whether all inserts may be taken as one step: no call ends between two of them, and none is locked.
bool actsAsOneStep(const Lifetimes& lifetimes) {
    return std::all_of(lifetimes.calls.begin(), lifetimes.calls.end(), [&](const Lifetime& life) {
        const bool endsMidway = life.to != 0 && life.to != std::ssize(lifetimes.inserted);
        return !endsMidway && (!life.isPinned() || life.isStarting());
    });
}

} // namespace

StartBound boundFromStart(const Scenario& scenario, const std::function<bool()>& shouldStop) {
    Cell start(scenario);
    const Lifetimes lifetimes(scenario);
    const bool isOneStep = actsAsOneStep(lifetimes);
    std::vector<int> newCodes(scenario.height + 1);
    StartBound bound;

    // A release only makes room, so it is enough to measure after the last of a run of inserts.
    int peaks = 0;
    bool isRising = false;
    const auto measurePeak = [&] {
        const CodeTree::Node& root = start.tree()[CodeTree::root];
        const bool hasLooseCodes = root.codes > root.pins;
        if (!isRising || !(hasLooseCodes || isOneStep)) {
            return;
        }
        ++peaks;
        if (peaks > mostPeaks || shouldStop()) {
            return;
        }

        const ClearingProblem problem(start.tree(), newCodes);
        const BestClearing best = clearExactly(problem, shouldStop);
        bound.moves = std::max(bound.moves, best.bound);
        if (isOneStep) {
            bound.plan = arrangeAtOnce(scenario, lifetimes, problem, best.clearing);
        }
    };

    for (const auto [index, isInsert] : scenario.requests) {
        const Call& call = scenario.calls[index];
        if (call.isDropped) {
            continue;
        }
        if (!isInsert) {
            measurePeak();
        }
        isRising = isInsert;
        if (call.isStarting()) {
            start.lift(index);
        } else {
            newCodes[call.level] += isInsert ? 1 : -1;
        }
    }
    measurePeak();
    return bound;
}

int boundFromStretches(const Lifetimes& lifetimes, std::int64_t mostNodes, const std::function<bool()>& shouldStop) {
    std::vector<int> alive;
    for (int call = 0; call < std::ssize(lifetimes.calls); ++call) {
        if (lifetimes.calls[call].isStarting()) {
            alive.push_back(call);
        }
    }

    int moves = 0;
    int next = 0;
    for (int epoch = 0; epoch + 1 < std::ssize(lifetimes.inserted); ++epoch) {
        if (shouldStop()) {
            break;
        }
        alive.push_back(lifetimes.inserted[epoch]);
        if (epoch < next) {
            continue;
        }

        std::erase_if(alive, [&](int call) { return lifetimes.calls[call].to <= epoch; });
        next = epoch + stretchStride;
        if (alive.size() > mostCallsAtOnce) {
            continue;
        }

        const auto [stretch, lead] = stretchFrom(lifetimes, epoch, alive);
        const SearchResult result = searchLazily(stretch, 0, mostNodes, shouldStop);
        if (result.answer == SearchResult::Answer::None) {
            // The next stretch begins after the insert that failed, so no move is counted twice.
            ++moves;
            next = epoch + result.failedEpoch - (lead - 1);
        }
    }
    return moves;
}

} // namespace swy::ovsf
