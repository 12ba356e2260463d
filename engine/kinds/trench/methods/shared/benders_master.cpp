#include "engine/kinds/trench/methods/shared/benders_master.h"

#include "engine/core/assertion.h"
#include "engine/kinds/trench/methods/shared/construction.h"

#include <algorithm>
#include <cmath>
#include <utility>

namespace swy::trench {
namespace {

// A cut is retired after it has been slack in so many solves. That keeps the LP small, but it may have to be found
// again. Removal is put off until there are enough such cuts: a fixed number, and one for every second site.
constexpr int cutPatience = 6;
constexpr std::size_t leastRetiredCuts = 100;

/// A value nearer than this to 0 or 1 is whole.
constexpr double leastFraction = 1e-7;
/// A branch on a smaller fraction would hardly move the bound, whatever its column.
constexpr double leastUsefulFraction = 1e-3;
/// Later ones decide more of a plan, and are branched on first.
enum class BranchRank { NearlyWhole, Assignment, Trench, Server, Primary };

// A round stalls if it gains less than `stallShare` of the gap, where the gap counts as at most `stallGapLimit` of the
// bound. After some such rounds in a row, branching is likely to bring more than cutting.
constexpr double stallShare = 0.005;
constexpr double stallGapLimit = 0.02;
constexpr double stallNoise = 1e-9;
constexpr int mostStalledRounds = 6;

/// As in the paper, only one round in so many is stabilised in-out.
constexpr int roundsPerInOut = 5;
// Each site that is looked at takes a flow. So at first only those count that are well open, and the others if that
// gives no cut. A whole solution must pass the strictest look.
constexpr double wellOpen = 0.1;
constexpr double slightlyOpen = 0.01;
constexpr double barelyOpen = 1e-3;
/// Of a round of separation, for each site and arc, in the unit of the LP's effort.
constexpr double separationEffortPerPair = 3;

} // namespace

Benders::Benders(Context& context, const DesignModel& model, Stabilisation stabilisation,
                 std::function<bool()> shouldStop)
    : context_(context), model_(model), stabilisation_(stabilisation), shouldStop_(std::move(shouldStop)),
      programme_(shouldStop_),
      separator_(context.network, model, static_cast<int>(model.mip.columns.size()), shouldStop_),
      columns_(model.mip.columns) {
    for (const lp::Column& column : model.mip.columns) {
        programme_.addColumn(column);
    }
    for (std::size_t site = 0; site < model.sites().size(); ++site) {
        programme_.addColumn({0, lp::infinity, 1});
    }
    for (const lp::Row& row : model.mip.rows) {
        programme_.addRow(row);
    }
}

void Benders::seed(const std::function<std::vector<double>(int)>& potentialsOf) {
    for (int index = 0; index < std::ssize(model_.sites()); ++index) {
        programme_.addRow(separator_.optimalityCut(index, potentialsOf(model_.sites()[index])));
    }
}

void Benders::retireIdleCuts() {
    const auto first = static_cast<int>(model_.mip.rows.size());
    idleCounts_.resize(programme_.rowCount() - first);
    std::vector<int> stale;
    for (int index = 0; index < std::ssize(idleCounts_); ++index) {
        if (!programme_.isRowIdle(first + index)) {
            idleCounts_[index] = 0;
        } else if (++idleCounts_[index] >= cutPatience) {
            stale.push_back(first + index);
        }
    }

    if (stale.size() > leastRetiredCuts + model_.sites().size() / 2) {
        programme_.remove({}, stale);
        std::erase_if(idleCounts_, [](int count) { return count >= cutPatience; });
        SWY_ASSERT(first + std::ssize(idleCounts_) == programme_.rowCount());
    }
}

int Benders::mostFractionalColumn() const {
    std::tuple best(BranchRank::NearlyWhole, 0.0, none);
    const auto consider = [&](int column, BranchRank rank) {
        if (const double fraction = std::min(values_[column], 1 - values_[column]); fraction > leastFraction) {
            best = std::max(best, {fraction > leastUsefulFraction ? rank : BranchRank::NearlyWhole, fraction, column});
        }
    };

    // The first loop takes arcs for assignments, and the second gives them their higher rank.
    for (int column = 0; column < std::ssize(model_.mip.columns); ++column) {
        consider(column, column < std::ssize(model_.sites()) ? BranchRank::Server : BranchRank::Assignment);
    }
    for (const int arc : model_.arcs()) {
        consider(model_.arcColumn(arc),
                 context_.network.arcs()[arc].isFromRoot() ? BranchRank::Primary : BranchRank::Trench);
    }
    return std::get<2>(best);
}

std::vector<lp::Row> Benders::cutsAgainstInvalidPlan() {
    std::vector<lp::Row> cuts = separator_.separate(values_, Stabilisation::Off, barelyOpen);
    std::erase_if(cuts, [this](const lp::Row& row) { return separator_.isOptimalityCut(row); });
    if (cuts.empty()) {
        cuts = model_.capacities.cutsFor(values_);
    }
    return cuts;
}

std::vector<lp::Row> Benders::findCuts(bool isWhole, bool hasMoved) {
    if (isWhole && !hasMoved) {
        return cutsAgainstInvalidPlan();
    }

    Stabilisation stabilisation = stabilisation_;
    if (stabilisation == Stabilisation::InOut && roundCount_ % roundsPerInOut != 0) {
        stabilisation = Stabilisation::Epsilon;
    }
    ++roundCount_;
    separationEffort_ += separationEffortPerPair * static_cast<double>(model_.sites().size() * model_.arcs().size());

    std::vector<lp::Row> cuts = separator_.separate(values_, stabilisation, wellOpen);
    if (cuts.empty()) {
        cuts = separator_.separate(values_, Stabilisation::Off, isWhole ? barelyOpen : slightlyOpen);
    }
    if (cuts.empty() && isWhole) {
        cuts = model_.capacities.cutsFor(values_);
    }
    return cuts;
}

// Clp may leave a column a little outside its limits. One that is fixed must not pass for fractional, or it would be
// branched on for ever.
void Benders::takeValues() {
    values_.assign(programme_.values().begin(), programme_.values().end());
    for (std::size_t column = 0; column < columns_.size(); ++column) {
        values_[column] = std::clamp(values_[column], columns_[column].lower, columns_[column].upper);
    }
}

double Benders::cut(const std::function<void(double)>& onBound) {
    double bound = 0;
    int stalls = 0;
    isSettled_ = false;
    std::vector<double> lastValues;
    while (!isSettled_ && bound < context_.cutoff()) {
        const lp::LpStatus status = programme_.solve();
        if (status == lp::LpStatus::Infeasible && !shouldStop_()) {
            return unlimited;
        }
        if (status != lp::LpStatus::Optimal) {
            break;
        }

        takeValues();
        const bool hasMoved = std::exchange(lastValues, values_) != values_;
        // No cable of a plan that matters costs more than the whole best plan.
        const double proven = programme_.provenBound(std::max(1.0, context_.bestCost()));
        const double gain = proven - bound;
        bound = std::max(bound, proven);
        onBound(bound);
        const double gap = std::min(stallGapLimit * bound, context_.cutoff() - bound);
        if (gain < stallShare * gap + stallNoise) {
            ++stalls;
        } else {
            stalls = 0;
        }

        retireIdleCuts();
        const bool isWhole = mostFractionalColumn() == none;
        std::vector<lp::Row> cuts = findCuts(isWhole, hasMoved);
        // After a stop, finding no cut proves nothing.
        if (shouldStop_()) {
            break;
        }

        // A whole solution offers no branch, so it is cut for as long as it takes.
        isSettled_ = cuts.empty() || (!isWhole && stalls >= mostStalledRounds);
        for (lp::Row& row : cuts) {
            programme_.addRow(std::move(row));
        }
    }
    return bound;
}

void Benders::round() {
    std::vector<double> guide;
    if (!values_.empty()) {
        guide = model_.openingsOf(values_);
    }
    context_.offer(construct(context_.network, context_.footing, guide));
}

void Benders::applyBranches(const lp::Subproblem& node) {
    columns_ = model_.mip.columns;
    for (const lp::Branch& branch : node.branches) {
        SWY_ASSERT(branch.lower == branch.upper);
        SWY_ASSERT(columns_[branch.key].lower < columns_[branch.key].upper);
        columns_[branch.key].lower = branch.lower;
        columns_[branch.key].upper = branch.upper;
    }
    for (int column = 0; column < std::ssize(columns_); ++column) {
        programme_.setBounds(column, columns_[column].lower, columns_[column].upper);
    }
}

int Benders::freeColumnOfPlan() const {
    // From the end, where the arcs are.
    for (auto column = static_cast<int>(columns_.size()) - 1; column >= 0; --column) {
        if (values_[column] > 0.5 && columns_[column].lower == 0) {
            return column;
        }
    }
    return none;
}

lp::NodeOutcome Benders::solve(const lp::Subproblem& node) {
    applyBranches(node);
    // Only the root's bounds hold for all plans. It may take long, so it also seeks a plan in every round.
    const bool isRoot = node.branches.empty();
    const double bound = cut([&](double reached) {
        if (isRoot) {
            context_.raiseBoundOfRest(reached);
            round();
        }
    });

    int column = none;
    if (isSettled_) {
        column = mostFractionalColumn();
        if (column == none) {
            context_.offer(model_.sketchOf(values_));
            // The LP's tolerances may leave its bound short of its own plan. Branching closes that gap.
            column = freeColumnOfPlan();
            if (column == none) {
                return {unlimited};
            }
        } else {
            round();
        }
    }

    if (bound >= context_.cutoff()) {
        return {unlimited};
    }
    if (column == none) {
        return {bound};
    }
    // Rounded bounds tie, and of nodes that tie the tree takes the deepest, which is the nearest to a plan.
    return {context_.provenBy(bound), {{{column, 1, 1}}, {{column, 0, 0}}}};
}

lp::Tree::Settings treeSettings(Context& context, std::function<bool()> shouldStop) {
    return {[&context] { return context.bestCost(); }, std::move(shouldStop),
            [&context](double bound) { context.raiseBound(bound); }};
}

} // namespace swy::trench
