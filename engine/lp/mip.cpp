#include "engine/lp/mip.h"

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
    model.setCutoffIncrement(1e-7);
    model.setIntegerTolerance(1e-8);
    const TreeEvents events(watch);
    model.passInEventHandler(&events);
    CglGomory gomory;
    CglMixedIntegerRounding2 rounding;
    constexpr int atRootOnly = -99;
    // A round of cuts cannot be stopped, and takes seconds on a large model.
    if (constexpr int mostRows = 6000, mostFactors = 100'000;
        solver.getNumRows() <= mostRows && solver.getNumElements() <= mostFactors) {
        model.addCutGenerator(&gomory, atRootOnly, "Gomory");
        model.addCutGenerator(&rounding, atRootOnly, "Rounding");
    }
    if (const std::vector<double>& start = watch.settings.start; !start.empty()) {
        double objective = 0;
        for (std::size_t column = 0; column < start.size(); ++column) {
            objective += mip.columns[column].cost * start[column];
        }
        model.setBestSolution(start.data(), static_cast<int>(start.size()), objective);
        model.setCutoff(objective - 1e-7);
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

MipResult solveAsGiven(const Mip& mip, const MipSettings& settings) {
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

/// A power of two that lifts tiny costs clear of the libraries' absolute tolerances; else 1.
double costFactorOf(const Mip& mip) {
    std::vector<double> costs;
    for (const Column& column : mip.columns) {
        if (std::isnormal(column.cost)) {
            costs.push_back(std::abs(column.cost));
        }
    }
    if (costs.empty()) {
        return 1;
    }
    const auto middle = costs.begin() + std::ssize(costs) / 2;
    std::nth_element(costs.begin(), middle, costs.end());
    const double unit = std::max(*middle, 1e-9 * *std::max_element(middle, costs.end()));
    return unit < 1e-2 ? std::ldexp(1, -std::ilogb(unit)) : 1;
}

} // namespace

MipResult solve(const Mip& mip, const MipSettings& settings) {
    const double factor = costFactorOf(mip);
    if (factor == 1) {
        return solveAsGiven(mip, settings);
    }
    Mip scaled = mip;
    for (Column& column : scaled.columns) {
        column.cost *= factor;
    }
    MipSettings scaledSettings = settings;
    scaledSettings.onBound = [&](double bound) { settings.onBound(bound / factor); };
    const MipResult result = solveAsGiven(scaled, scaledSettings);
    return {result.status, result.objective / factor};
}

} // namespace swy::lp
