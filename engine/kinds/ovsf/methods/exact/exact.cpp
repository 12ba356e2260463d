#include "engine/kinds/ovsf/methods/exact/exact.h"

#include "engine/kinds/ovsf/methods/exact/signature_dp.h"
#include "engine/kinds/ovsf/methods/shared/cell.h"
#include "engine/lp/mip.h"

#include <cmath>

namespace swy::ovsf {
namespace {

int roundedUp(double bound) {
    return static_cast<int>(std::ceil(bound - 1e-5));
}

/// A column for each node says that it is emptied; its children then are too.
lp::Mip clearingModel(const ClearingProblem& problem) {
    lp::Mip mip;
    std::vector<lp::Row> demands;
    for (const int demand : problem.demands) {
        demands.push_back({{}, static_cast<double>(demand)});
    }
    for (const ClearingProblem::Node& node : problem.nodes) {
        const int column = mip.add({node.codes == 0 ? 1.0 : 0.0, node.isClearable ? 1.0 : 0.0, 0, true});
        for (const int child : node.children) {
            if (child >= 0) {
                mip.rows.push_back({{{child, 1}, {column, -1}}, 0});
            } else if (node.codes > 0) {
                mip.columns[column].cost += 1;
            }
        }
        for (int level = node.level; level >= (node.codes == 0 ? 0 : node.level); --level) {
            demands[level].terms.push_back({column, static_cast<double>(1 << (node.level - level))});
        }
    }
    mip.rows.insert(mip.rows.end(), demands.begin() + 1, demands.end());
    return mip;
}

Clearing clearingFrom(const ClearingProblem& problem, const std::vector<double>& values) {
    Clearing clearing;
    for (std::vector<int> pending = problem.roots; !pending.empty();) {
        const int index = pending.back();
        pending.pop_back();
        if (index >= 0 && values[index] > 0.5) {
            clearing.nodes.push_back(index);
            clearing.moves += problem.nodes[index].codes;
        } else if (index >= 0) {
            pending.insert(pending.end(), problem.nodes[index].children.begin(), problem.nodes[index].children.end());
        }
    }
    return clearing;
}

void improveByCbc(const ClearingProblem& problem, const std::function<bool()>& shouldStop, BestClearing& best) {
    lp::MipSettings settings{.start = std::vector<double>(problem.nodes.size()), .shouldStop = shouldStop};
    for (const int index : best.clearing.nodes) {
        settings.start[index] = 1;
    }
    for (auto index = std::ssize(problem.nodes) - 1; index >= 0; --index) {
        settings.start[index] = problem.nodes[index].codes == 0 ? 1 : settings.start[index];
        for (const int child : problem.nodes[index].children) {
            if (child >= 0 && settings.start[index] > 0) {
                settings.start[child] = 1;
            }
        }
    }
    settings.onSolution = [&](const std::vector<double>& values) {
        if (Clearing clearing = clearingFrom(problem, values); clearing.moves < best.clearing.moves) {
            best.clearing = std::move(clearing);
        }
    };
    if (const lp::MipResult result = lp::solve(clearingModel(problem), settings);
        result.status == lp::MipStatus::Optimal) {
        best.bound = std::min(best.clearing.moves, roundedUp(result.objective));
    }
}

} // namespace

BestClearing clearExactly(const ClearingProblem& problem, const std::function<bool()>& shouldStop,
                          std::int64_t tableWork) {
    auto [pricing, incumbent] = priceLevels(problem, shouldStop);
    BestClearing best{std::move(incumbent), roundedUp(pricing.bound)};
    // Each bound on the moves is tried in turn, since a tight one keeps the tables small.
    for (; best.bound < best.clearing.moves; ++best.bound) {
        const SignatureResult result = solveBySignatures(problem, pricing, best.bound, tableWork, shouldStop);
        if (result.clearing) {
            best.clearing = *result.clearing;
            break;
        }
        if (!result.isComplete) {
            if (!shouldStop()) {
                improveByCbc(problem, shouldStop, best);
            }
            break;
        }
    }
    return best;
}

ExactRun serveExactly(const Scenario& scenario, const std::function<bool()>& shouldStop, std::int64_t tableWork) {
    Cell cell(scenario);
    ExactRun run;
    bool isFirst = true;
    run.assignment = cell.serve([&](int call) {
        const int level = scenario.calls[call].level;
        if (cell.tree().leftmostFree(level) == CodeTree::none && !scenario.calls[call].isPinned() && !run.wasStopped) {
            const ClearingProblem problem(cell.tree(), level);
            const BestClearing best = clearExactly(problem, shouldStop, tableWork);
            cell.clear(problem, best.clearing);
            run.boundOfFirstInsert = isFirst ? best.bound : run.boundOfFirstInsert;
            run.wasStopped =
                best.bound < best.clearing.moves || (call + 1 < std::ssize(scenario.calls) && shouldStop());
        }
        isFirst = false;
        cell.admit(call);
        cell.settle(Choice::FewestCodes);
    });
    return run;
}

} // namespace swy::ovsf
