// Branch, cut and price for small scenarios, under all rules.
//
// The LP is that of the ArcModel, with Stretches or a flow of km, and cuts, for each fleet that needs maintenance.
// Some optimal plan is among its whole solutions, at no more than its cost. Not each whole solution is a plan, so the
// checker judges its seatings; if the node's bound then still lies below the best plan, the branches leave out just
// that solution.
//
// Bounds come from the duals, and hold whatever the LP's tolerances. To be sharp as well, costs are scaled to a ceiling
// above which no plan is of interest, and the search begins anew when a plan lies far below that. It also does when the
// best plan and the reduced costs at the root rule out half of the arcs.

#include "engine/kinds/rotation/methods/exact/exact_search.h"

#include "engine/kinds/rotation/methods/exact/km_flow.h"
#include "engine/kinds/rotation/methods/exact/stretch_cuts.h"
#include "engine/kinds/rotation/methods/exact/stretches.h"
#include "engine/lp/pseudo_costs.h"

#include <algorithm>
#include <cmath>

namespace swy::rotation {
namespace {

/// The ceiling in the LP: far above its tolerance of 1e-7, and far below where rounding reaches that.
constexpr double scaledCeiling = 1e6;
/// In ceilings: the cost of a slack, and the most that a column is charged.
constexpr double dearestInCeilings = 4;
/// Down to this share of the ceiling, the LP's tolerance is small beside the gap that counts as proven.
constexpr double leastShareOfCeiling = 1e-2;
constexpr double wholeWithin = 1e-6;
constexpr int nodesBetweenCalls = 10;
/// Cuts are dense and stay in the LP, so each slows all later nodes.
constexpr int mostCuts = 300;
/// With a range of more trips of mean length, stretches are so many that generating them takes longer than it saves.
constexpr double mostTripsOfStretch = 5.5;
/// But a tree that has taken so many nodes with a flow of km begins anew, with stretches up to this longer range.
constexpr std::int64_t nodesBeforeLongStretches = 300;
constexpr double mostTripsOfLongStretch = 12;
/// Until a tally has been branched on, it is taken to gain the whole gap, and this share of that for each lower rank.
constexpr double guessPerRank = 0.25;

bool isRangeWithin(const Scenario& scenario, int fleet, double meanTrips) {
    double km = 0;
    for (const Trip& trip : scenario.trips) {
        km += trip.km;
    }
    return rangeOf(scenario, {fleet}) <= meanTrips * km / static_cast<double>(scenario.trips.size());
}

using Children = std::vector<std::vector<lp::Branch>>;

/// The keys of its branches are the model's tallies.
class ArcSolver final : public lp::NodeSolver {
public:
    ArcSolver(const ArcModel& model, double ceiling, bool takesLongStretches, RotationReporter& reporter)
        : model_(model), reporter_(reporter), scale_(scaledCeiling / ceiling), mostSeats_(model.context().mostSeats()),
          arcProgramme_([&reporter] { return reporter.shouldStop(); }), programme_(arcProgramme_.lp()),
          pseudoCosts_(static_cast<int>(model.tallies().size())) {
        constexpr double dearest = dearestInCeilings * scaledCeiling;
        for (lp::Column column : model.columns()) {
            column.cost = std::min(column.cost * scale_, dearest);
            programme_.addColumn(column);
            costs_.push_back(column.cost);
        }
        for (const lp::Row& row : model.rows()) {
            arcProgramme_.addRow(row);
        }

        const std::vector<Fleet>& fleets = model.context().scenario.fleets;
        for (int fleet = 0; fleet < std::ssize(fleets); ++fleet) {
            if (!fleets[fleet].maintenance) {
                continue;
            }
            maintainedFleets_.push_back(fleet);
            const bool mayHaveStretches = isRangeWithin(model.context().scenario, fleet, mostTripsOfLongStretch);
            if (isRangeWithin(model.context().scenario, fleet, mostTripsOfStretch) ||
                (takesLongStretches && mayHaveStretches)) {
                stretches_.emplace_back(model, fleet, dearest, arcProgramme_);
            } else {
                addKmFlow(model, fleet, arcProgramme_);
                lacksLongStretches_ = lacksLongStretches_ || mayHaveStretches;
            }
        }
    }

    [[nodiscard]] lp::LinearProgram& programme() override { return programme_; }

    [[nodiscard]] lp::NodeOutcome solve(const lp::Subproblem& node) override {
        if (!confine(node.branches)) {
            return {lp::infinity};
        }
        const double cutoff = std::min(node.cutoff, scaledCeiling / scale_);
        double bound = node.bound;
        const bool isOpen = solveRelaxation(cutoff, bound);
        if (!node.branches.empty()) {
            recordGain(node.branches.back(), std::min(bound, cutoff) - node.bound);
        }
        if (!isOpen) {
            // No plan of interest costs as much as the ceiling.
            return {bound >= scaledCeiling / scale_ ? lp::infinity : bound};
        }

        if (node.branches.empty()) {
            boundsWithColumn_ = arcProgramme_.reducedCosts(costs_);
            for (double& entry : boundsWithColumn_) {
                entry = (provenByDuals_ + std::max(0.0, entry)) / scale_;
            }
        }

        const std::vector<double> values(programme_.values().begin(), programme_.values().end());
        if (Children children = splitFraction(values, cutoff - bound); !children.empty()) {
            return {bound, std::move(children)};
        }

        offerSeatings(model_.context(), model_.choiceOf(values), reporter_);
        if (reporter_.shouldStop()) {
            return {bound};
        }
        Children others = allBut(values);
        return {others.empty() ? lp::infinity : bound, std::move(others)};
    }

    [[nodiscard]] bool lacksLongStretches() const { return lacksLongStretches_; }

    /// The arcs that a plan below `cost` may have, as far as the root tells.
    [[nodiscard]] std::vector<Arc> arcsBelow(double cost) const {
        std::vector<Arc> arcs;
        for (std::size_t index = 0; index < model_.arcs().size(); ++index) {
            if (boundsWithColumn_.empty() || boundsWithColumn_[index] < cost * (1 - lp::Tree::tolerance)) {
                arcs.push_back(model_.arcs()[index]);
            }
        }
        return arcs;
    }

private:
    struct Range {
        int column = 0;
        double lower = 0;
        double upper = 0;
    };

    /// The column that stands for a tally, with its range without branches. A sum gets one when it is first needed.
    const Range& rangeOfTally(int key) {
        if (const auto known = tallyColumns_.find(key); known != tallyColumns_.end()) {
            return known->second;
        }
        std::vector<lp::Term> terms = model_.tallies()[key].terms;
        Range range;
        if (terms.size() == 1 && terms.front().factor == 1) {
            range = {terms.front().column, 0, model_.columns()[terms.front().column].upper};
        } else {
            range.upper = std::ceil(mostSeats_ * std::ranges::max(terms, {}, &lp::Term::factor).factor);
            range.column = programme_.addColumn({0, range.upper});
            terms.push_back({range.column, -1});
            arcProgramme_.addRow({std::move(terms), 0, 0});
        }
        return tallyColumns_[key] = range;
    }

    /// In place of the last node's branches. Returns false if they contradict each other.
    bool confine(const std::vector<lp::Branch>& branches) {
        for (const auto& entry : tallyColumns_) {
            confined_[entry.second.column] = entry.second;
        }
        for (const auto& [key, lower, upper] : branches) {
            const Range& whole = rangeOfTally(key);
            Range& range = confined_.try_emplace(whole.column, whole).first->second;
            range.lower = std::max(range.lower, lower);
            range.upper = std::min(range.upper, upper);
            if (range.lower > range.upper) {
                return false;
            }
        }
        for (const auto& [column, range] : confined_) {
            programme_.setBounds(column, range.lower, range.upper);
        }
        return true;
    }

    /// Prices and cuts until nothing is left to add, and raises `bound`. Returns whether the LP then stands at a
    /// solution below the cutoff.
    bool solveRelaxation(double cutoff, double& bound) {
        while (true) {
            const lp::LpStatus status = programme_.solve();
            if (status != lp::LpStatus::Optimal) {
                if (status == lp::LpStatus::Infeasible && !reporter_.shouldStop()) {
                    bound = lp::infinity;
                }
                return false;
            }

            // A plan has no more stretches than seats, and each can take off the least reduced cost at most.
            const int known = programme_.columnCount();
            const std::vector<double> duals(programme_.duals().begin(), programme_.duals().end());
            provenByDuals_ = programme_.provenBound(mostSeats_);
            for (Stretches& stretches : stretches_) {
                provenByDuals_ += mostSeats_ * stretches.price(duals);
            }
            bound = std::max(bound, provenByDuals_ / scale_);

            if (bound >= cutoff) {
                return false;
            }
            if (programme_.columnCount() == known && !addCuts()) {
                return true;
            }
        }
    }

    bool addCuts() {
        const int before = cutCount_;
        const std::vector<double> values(programme_.values().begin(), programme_.values().end());
        for (const int fleet : maintainedFleets_) {
            if (auto cut = cutCount_ < mostCuts ? findStretchCut(model_, fleet, values) : std::nullopt) {
                arcProgramme_.addRow(std::move(*cut));
                ++cutCount_;
            }
        }
        return cutCount_ > before;
    }

    /// A node does not know the fraction that its parent had, so each branch counts as half a step.
    void recordGain(const lp::Branch& branch, double gain) {
        if (std::isfinite(branch.lower)) {
            pseudoCosts_.record({.key = branch.key, .lower = 0.5}, gain);
        } else {
            pseudoCosts_.record({.key = branch.key, .upper = 0.5}, gain);
        }
    }

    /// At the tally that promises to close the most of the `gap`. Nothing if all are whole.
    [[nodiscard]] Children splitFraction(std::span<const double> values, double gap) {
        const std::vector<ArcModel::Tally>& tallies = model_.tallies();
        std::vector<lp::PseudoCosts::Candidate> candidates;
        for (int key = 0; key < std::ssize(tallies); ++key) {
            // Single columns are many and decide little, so they wait until all sums are whole.
            if (key == model_.tallyOfColumn(0) && !candidates.empty()) {
                break;
            }
            const double value = sumOf(tallies[key].terms, values);
            if (std::abs(value - std::round(value)) > wholeWithin) {
                candidates.push_back({key, value - std::floor(value), gap * std::pow(guessPerRank, tallies[key].rank)});
            }
        }
        if (candidates.empty()) {
            return {};
        }

        const int best = pseudoCosts_.choose(candidates, 0, {});
        const double below = std::floor(sumOf(tallies[best].terms, values));
        return {{{best, below + 1, lp::infinity}}, {{best, -lp::infinity, below}}};
    }

    /// Children with all whole solutions of the node but this one. Any other has less of some column that this one
    /// uses, or else only pays for more patterns.
    [[nodiscard]] Children allBut(std::span<const double> values) const {
        Children children;
        std::vector<lp::Branch> kept;
        for (int column = 0; column < std::ssize(model_.columns()); ++column) {
            const double value = std::round(values[column]);
            const auto range = confined_.find(column);
            if (value > (range != confined_.end() ? range->second.lower : 0)) {
                children.push_back(kept);
                children.back().push_back({model_.tallyOfColumn(column), -lp::infinity, value - 1});
                kept.push_back({model_.tallyOfColumn(column), value, lp::infinity});
            }
        }
        return children;
    }

    const ArcModel& model_;
    RotationReporter& reporter_;
    double scale_;
    int mostSeats_;
    ArcProgramme arcProgramme_;
    lp::LinearProgram& programme_;
    lp::PseudoCosts pseudoCosts_;
    /// Of the model's columns, as the LP has them.
    std::vector<double> costs_;
    std::vector<int> maintainedFleets_;
    std::vector<Stretches> stretches_;
    bool lacksLongStretches_ = false;
    /// By the last solve, in the LP's scale.
    double provenByDuals_ = 0;
    /// For each of the model's columns, a bound on the solutions that use it; empty before the root is solved.
    std::vector<double> boundsWithColumn_;
    /// By tally, for those that have been branched on.
    std::map<int, Range> tallyColumns_;
    /// By column, what the present node leaves of these.
    std::map<int, Range> confined_;
    int cutCount_ = 0;
};

/// Names the kinds of rule that the scenario has, as the search cannot tell which of them clash.
Diagnostics describeClash(const Scenario& scenario) {
    Diagnostic reason = error(msg("No plan keeps all the rules at once. Every way to link the trips breaks a "
                                  "maintenance interval, a locked turn, an orientation or the limit of a fleet."));
    for (const Fleet& fleet : scenario.fleets) {
        if (fleet.maintenance || fleet.available || fleet.isOriented) {
            reason.related.push_back({"fleets", fleet.id});
        }
    }
    for (const TurnLock& lock : scenario.turnLocks) {
        reason.related.push_back({"turns", lock.id});
    }
    return {reason};
}

} // namespace

void searchExactly(const Context& context, std::vector<Arc> arcs, RotationReporter& reporter,
                   const std::function<bool()>& goesOn) {
    const auto incumbent = [&reporter] { return reporter.bestObjective().value_or(lp::infinity); };
    const auto onBound = [&](double bound) {
        if (bound == lp::infinity) {
            reporter.proveInfeasible(describeClash(context.scenario));
        } else {
            reporter.raiseBound(bound);
        }
    };

    bool takesLongStretches = false;
    while (!reporter.shouldStop()) {
        const ArcModel model(context, arcs);
        // Twice what matters, so that a bound that reaches it is beyond doubt.
        const double mostCost = std::min(incumbent(), model.mostCost());
        const double ceiling = mostCost > 0 ? 2 * mostCost : 1;
        const auto isOutOfScale = [&] { return mostCost > 0 && incumbent() < leastShareOfCeiling * ceiling; };

        ArcSolver solver(model, ceiling, takesLongStretches, reporter);
        lp::Tree tree({incumbent, [&] { return reporter.shouldStop() || isOutOfScale(); }, onBound});
        double costAtLastLook = lp::infinity;
        while (!isOutOfScale() && 2 * arcs.size() >= model.arcs().size()) {
            const bool hasNodesLeft = tree.work(solver, nodesBetweenCalls);
            if (reporter.shouldStop() || !(hasNodesLeft || isOutOfScale()) || !goesOn()) {
                return;
            }
            if (const double cost = incumbent(); cost < costAtLastLook) {
                costAtLastLook = cost;
                arcs = solver.arcsBelow(cost);
            }
            if (solver.lacksLongStretches() && tree.solvedCount() >= nodesBeforeLongStretches) {
                takesLongStretches = true;
                break;
            }
        }
    }
}

} // namespace swy::rotation
