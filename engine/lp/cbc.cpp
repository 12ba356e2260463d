#include "engine/lp/cbc.h"

#include "engine/lp/coin.h"

#include <CbcEventHandler.hpp>
#include <CbcModel.hpp>
#include <CglGomory.hpp>
#include <CglMixedIntegerRounding2.hpp>
#include <ClpSolve.hpp>
#include <OsiClpSolverInterface.hpp>
#include <algorithm>
#include <cmath>
#include <exception>
#include <stdexcept>
#include <utility>

namespace swy::lp {
namespace {

/// What a solution must gain to count as better. Costs have been scaled, so this is small beside them.
constexpr double leastImprovement = 1e-7;
constexpr double integerTolerance = 1e-8;
/// A round of cuts cannot be stopped, and takes seconds on a larger model.
constexpr int mostRowsForCuts = 6000;
constexpr int mostFactorsForCuts = 100'000;

void load(const Mip& mip, OsiClpSolverInterface& solver) {
    const PackedColumns columns(mip.columns);
    const PackedRows rows(mip.rows, mip.columns.size());
    const CoinPackedMatrix matrix(false, static_cast<int>(mip.columns.size()), static_cast<int>(mip.rows.size()),
                                  rows.starts.back(), rows.factors.data(), rows.indices.data(), rows.starts.data(),
                                  nullptr);
    solver.loadProblem(matrix, columns.lower.data(), columns.upper.data(), columns.costs.data(), rows.lower.data(),
                       rows.upper.data());
    for (int column = 0; column < std::ssize(mip.columns); ++column) {
        if (mip.columns[column].isInteger) {
            solver.setInteger(column);
        }
    }
}

/// What the handlers share, since the libraries clone them.
struct Watch {
    const MipSettings& settings;
    /// An interrupted LP can pass for infeasible, so nothing that CBC concludes from then on is a proof.
    bool wasStopped = false;
    double reportedObjective = infinity;
    std::exception_ptr failure{};

    bool stops() { return wasStopped = wasStopped || settings.shouldStop(); }

    void reportIncumbent(const CbcModel& model) {
        if (model.bestSolution() != nullptr && model.getObjValue() < reportedObjective) {
            reportedObjective = model.getObjValue();
            settings.onSolution({model.bestSolution(), model.bestSolution() + model.getNumCols()});
        }
    }
};

class TreeEvents final : public CbcEventHandler {
public:
    explicit TreeEvents(Watch& watch) : watch_(&watch) {}
    [[nodiscard]] CbcEventHandler* clone() const override { return new TreeEvents(*this); }

    using CbcEventHandler::event;
    CbcAction event(CbcEvent which) override {
        constexpr int inSubSearch = 2048;
        if (which != node && which != solution && which != heuristicSolution) {
            return noAction;
        }
        try {
            if ((model_->specialOptions() & inSubSearch) == 0 && !watch_->wasStopped) {
                watch_->reportIncumbent(*model_);
                if (which == node) {
                    watch_->settings.onBound(model_->getBestPossibleObjValue());
                }
            }
        } catch (...) {
            // CBC's own frames would leak if the exception passed through them.
            watch_->failure = std::current_exception();
            watch_->wasStopped = true;
        }
        return watch_->stops() ? stop : noAction;
    }

private:
    Watch* watch_;
};

MipResult branchAndCut(const Mip& mip, const OsiClpSolverInterface& solver, SilentMessages& messages, Watch& watch) {
    CbcModel model(solver);
    model.passInMessageHandler(&messages);
    model.setLogLevel(0);
    model.setMaximumNodes(watch.settings.nodeLimit);
    model.setCutoffIncrement(leastImprovement);
    model.setIntegerTolerance(integerTolerance);
    const TreeEvents events(watch);
    model.passInEventHandler(&events);

    CglGomory gomory;
    CglMixedIntegerRounding2 rounding;
    constexpr int atRootOnly = -99;
    if (solver.getNumRows() <= mostRowsForCuts && solver.getNumElements() <= mostFactorsForCuts) {
        model.addCutGenerator(&gomory, atRootOnly, "Gomory");
        model.addCutGenerator(&rounding, atRootOnly, "Rounding");
    }

    if (const std::vector<double>& start = watch.settings.start; !start.empty()) {
        double objective = 0;
        for (std::size_t column = 0; column < start.size(); ++column) {
            objective += mip.columns[column].cost * start[column];
        }
        model.setBestSolution(start.data(), static_cast<int>(start.size()), objective);
        model.setCutoff(objective - leastImprovement);
    }

    model.branchAndBound();
    if (watch.failure) {
        std::rethrow_exception(watch.failure);
    }
    if (watch.wasStopped) {
        return {};
    }
    watch.reportIncumbent(model);
    if (model.status() != 0) {
        return {};
    }
    if (model.bestSolution() != nullptr) {
        return {MipStatus::Optimal, model.getObjValue()};
    }
    return {model.isProvenInfeasible() ? MipStatus::Infeasible : MipStatus::Unknown};
}

} // namespace

MipResult solveByCbc(const Mip& mip, const MipSettings& settings) {
    require(settings.start.empty() || settings.start.size() == mip.columns.size(), "the start has the wrong length");
    Watch watch{settings};
    SilentMessages messages;
    OsiClpSolverInterface solver;
    solver.passInMessageHandler(&messages);
    load(mip, solver);
    const SimplexEvents events([&watch] { return watch.stops(); });
    solver.getModelPtr()->passInEventHandler(&events);

    ClpSolve rootOptions;
    rootOptions.setSolveType(ClpSolve::useDual);
    rootOptions.setPresolveType(ClpSolve::presolveOff);
    rootOptions.setSpecialOption(2, 1); // Leaves SIGINT alone.
    solver.setSolveOptions(rootOptions);
    solver.initialSolve();
    if (watch.stops()) {
        return {};
    }
    if (!solver.isProvenOptimal()) {
        return {solver.isProvenPrimalInfeasible() ? MipStatus::Infeasible : MipStatus::Unknown};
    }
    settings.onBound(solver.getObjValue());
    return branchAndCut(mip, solver, messages, watch);
}

} // namespace swy::lp
