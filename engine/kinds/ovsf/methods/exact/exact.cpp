#include "engine/kinds/ovsf/methods/exact/exact.h"

#include "engine/core/assertion.h"
#include "engine/core/tolerance.h"
#include "engine/kinds/ovsf/methods/exact/signature_dp.h"
#include "engine/kinds/ovsf/methods/shared/cell.h"
#include "engine/kinds/ovsf/methods/shared/pricing.h"
#include "engine/lp/mip.h"

namespace swy::ovsf {
namespace {

int roundedUp(double bound) {
    return static_cast<int>(roundedUpToStep(bound));
}

/// A binary column for each node says that it is emptied, and costs the codes among its children. Rows say that its
/// children are then emptied too, and that each level above the leaves gets the empty nodes that it demands.
lp::Mip clearingModel(const ClearingProblem& problem) {
    lp::Mip mip;
    std::vector<lp::Row> demands;
    for (const int demand : problem.demands) {
        demands.push_back({{}, static_cast<double>(demand)});
    }

    for (const ClearingProblem::Node& node : problem.nodes) {
        const double least = node.isGap() ? 1 : 0;
        const double most = node.isClearable ? 1 : 0;
        const int column = mip.add({least, most, 0, true});
        for (const int child : node.children) {
            if (child >= 0) {
                mip.rows.push_back({{{child, 1}, {column, -1}}, 0});
            } else if (node.codes > 0) {
                mip.columns[column].cost += 1;
            }
        }

        for (int level = node.level; level >= node.lowestSuppliedLevel(); --level) {
            demands[level].terms.push_back({column, static_cast<double>(1 << (node.level - level))});
        }
    }

    mip.rows.insert(mip.rows.end(), demands.begin() + 1, demands.end());
    return mip;
}

/// The highest nodes that a solution of clearingModel empties.
Clearing clearingFrom(const ClearingProblem& problem, const std::vector<double>& values) {
    Clearing clearing;
    for (std::vector<int> pending = problem.roots; !pending.empty();) {
        const int index = pending.back();
        pending.pop_back();

        if (index < 0) {
            continue;
        }
        if (values[index] > 0.5) {
            clearing.nodes.push_back(index);
            clearing.moves += problem.nodes[index].codes;
        } else {
            pending.insert(pending.end(), problem.nodes[index].children.begin(), problem.nodes[index].children.end());
        }
    }
    return clearing;
}

/// `clearing` as a solution of clearingModel.
std::vector<double> valuesOf(const ClearingProblem& problem, const Clearing& clearing) {
    std::vector<double> values(problem.nodes.size());
    for (const int index : clearing.nodes) {
        values[index] = 1;
    }

    // Parents first, so that emptiness passes all the way down.
    for (auto index = std::ssize(problem.nodes) - 1; index >= 0; --index) {
        if (problem.nodes[index].isGap()) {
            values[index] = 1;
        }
        for (const int child : problem.nodes[index].children) {
            if (child >= 0 && values[index] > 0) {
                values[child] = 1;
            }
        }
    }
    return values;
}

void improveByCbc(const ClearingProblem& problem, const std::function<bool()>& shouldStop, BestClearing& best) {
    lp::MipSettings settings{.start = valuesOf(problem, best.clearing), .shouldStop = shouldStop};

    settings.onSolution = [&](const std::vector<double>& values) {
        if (Clearing clearing = clearingFrom(problem, values); clearing.moves < best.clearing.moves) {
            best.clearing = std::move(clearing);
        }
    };

    const lp::MipResult result = lp::solve(clearingModel(problem), settings);
    if (result.status == lp::MipStatus::Optimal) {
        best.bound = roundedUp(result.objective);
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

    SWY_ASSERT(best.clearing.moves == problem.codesIn(best.clearing.nodes));
    SWY_ASSERT(best.bound <= best.clearing.moves);
    return best;
}

ExactRun serveExactly(const Scenario& scenario, const std::function<bool()>& shouldStop, std::int64_t tableWork) {
    Cell cell(scenario);
    ExactRun run;
    bool isFirst = true;
    run.assignment = cell.serve([&](int call) {
        const int level = scenario.calls[call].level;
        const bool isBlocked = cell.tree().leftmostFree(level) == CodeTree::none;
        if (isBlocked && !scenario.calls[call].isPinned() && !run.wasStopped) {
            const ClearingProblem problem(cell.tree(), level);
            const BestClearing best = clearExactly(problem, shouldStop, tableWork);
            cell.clear(problem, best.clearing);

            if (isFirst) {
                run.boundOfFirstInsert = best.bound;
            }
            const bool isLastCall = call + 1 == std::ssize(scenario.calls);
            run.wasStopped = best.bound < best.clearing.moves || (!isLastCall && shouldStop());
        }

        isFirst = false;
        cell.admit(call);
        cell.settle(Choice::FewestCodes);
    });
    return run;
}

bool offerExact(const Scenario& scenario, const std::function<bool()>& shouldStop, std::int64_t tableWork,
                Reporter<Assignment>& reporter) {
    const ExactRun run = serveExactly(scenario, shouldStop, tableWork);
    reporter.offer(run.assignment);
    reporter.raiseBound(scenario.servedCount + run.boundOfFirstInsert);
    return !run.wasStopped;
}

} // namespace swy::ovsf
