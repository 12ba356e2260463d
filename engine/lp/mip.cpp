#include "engine/lp/mip.h"

#include <CbcEventHandler.hpp>
#include <CbcModel.hpp>
#include <CglGomory.hpp>
#include <CglMixedIntegerRounding2.hpp>
#include <ClpEventHandler.hpp>
#include <ClpSolve.hpp>
#include <OsiClpSolverInterface.hpp>
#include <algorithm>
#include <cmath>
#include <exception>
#include <stdexcept>
#include <utility>

namespace swy::lp {
namespace {

constexpr double largestCoefficient = 1e19;

void require(bool holds, const char* fault) {
    if (!holds) {
        throw std::invalid_argument(fault);
    }
}

void requireBounds(double lower, double upper) {
    require(lower <= upper && lower < infinity && upper > -infinity, "bounds are crossed or not numbers");
}

void requireSound(const Mip& mip, const MipSettings& settings) {
    require(settings.start.empty() || settings.start.size() == mip.columns.size(), "the start has the wrong length");
    for (const Column& column : mip.columns) {
        requireBounds(column.lower, column.upper);
        require(std::abs(column.cost) < largestCoefficient, "a cost is too large or not a number");
    }
    std::vector<const Row*> lastRowOf(mip.columns.size());
    for (const Row& row : mip.rows) {
        requireBounds(row.lower, row.upper);
        for (const Term& term : row.terms) {
            require(term.column >= 0 && term.column < std::ssize(mip.columns), "a row names an unknown column");
            require(std::exchange(lastRowOf[term.column], &row) != &row, "a row names a column twice");
            require(std::abs(term.factor) < largestCoefficient, "a factor is too large or not a number");
        }
    }
}

void load(const Mip& mip, OsiClpSolverInterface& solver) {
    const auto finite = [](double bound) { return std::clamp(bound, -COIN_DBL_MAX, COIN_DBL_MAX); };
    std::vector<CoinBigIndex> starts{0};
    std::vector<int> indices;
    std::vector<double> factors;
    std::vector<double> rowLower;
    std::vector<double> rowUpper;
    for (const Row& row : mip.rows) {
        for (const Term& term : row.terms) {
            indices.push_back(term.column);
            factors.push_back(term.factor);
        }
        starts.push_back(static_cast<CoinBigIndex>(indices.size()));
        rowLower.push_back(finite(row.lower));
        rowUpper.push_back(finite(row.upper));
    }
    std::vector<double> lower;
    std::vector<double> upper;
    std::vector<double> costs;
    for (const Column& column : mip.columns) {
        lower.push_back(finite(column.lower));
        upper.push_back(finite(column.upper));
        costs.push_back(column.cost);
    }
    const CoinPackedMatrix matrix(false, static_cast<int>(mip.columns.size()), static_cast<int>(mip.rows.size()),
                                  starts.back(), factors.data(), indices.data(), starts.data(), nullptr);
    solver.loadProblem(matrix, lower.data(), upper.data(), costs.data(), rowLower.data(), rowUpper.data());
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

class SilentMessages final : public CoinMessageHandler {
public:
    SilentMessages() { setLogLevel(0); }
    int print() override { return 0; }
    [[nodiscard]] CoinMessageHandler* clone() const override { return new SilentMessages(*this); }
};

class SimplexEvents final : public ClpEventHandler {
public:
    explicit SimplexEvents(Watch& watch) : watch_(&watch) {}
    int event(Event which) override { return which == endOfIteration && watch_->stops() ? 0 : -1; }
    [[nodiscard]] ClpEventHandler* clone() const override { return new SimplexEvents(*this); }

private:
    Watch* watch_;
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
    model.addCutGenerator(&gomory, atRootOnly, "Gomory");
    model.addCutGenerator(&rounding, atRootOnly, "Rounding");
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

} // namespace

MipResult solve(const Mip& mip, const MipSettings& settings) {
    requireSound(mip, settings);
    Watch watch{settings};
    SilentMessages messages;
    OsiClpSolverInterface solver;
    solver.passInMessageHandler(&messages);
    load(mip, solver);
    const SimplexEvents events(watch);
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
