#include "engine/kinds/trench/methods/shared/benders_master.h"

#include "engine/kinds/trench/methods/shared/construction.h"

#include <algorithm>
#include <cmath>

namespace swy::trench {

Benders::Benders(Context& context, const DesignModel& model, Stabilisation stabilisation,
                 std::function<bool()> shouldStop)
    : context_(context), model_(model), stabilisation_(stabilisation), shouldStop_(std::move(shouldStop)),
      programme_(shouldStop_),
      separator_(context.network, model, static_cast<int>(model.mip.columns.size()), shouldStop_) {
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
    constexpr int patience = 6;
    const auto first = static_cast<int>(model_.mip.rows.size());
    idleCounts_.resize(programme_.rowCount() - first);
    std::vector<int> stale;
    for (int index = 0; index < std::ssize(idleCounts_); ++index) {
        idleCounts_[index] = programme_.isRowIdle(first + index) ? idleCounts_[index] + 1 : 0;
        stale.insert(stale.end(), idleCounts_[index] >= patience ? 1 : 0, first + index);
    }
    if (stale.size() > 100 + model_.sites().size() / 2) {
        programme_.remove({}, stale);
        std::erase_if(idleCounts_, [](int count) { return count >= patience; });
    }
}

int Benders::mostFractionalColumn() const {
    std::tuple best(0, 0.0, none);
    const auto consider = [&](int column, int rank) {
        if (const double fraction = std::min(values_[column], 1 - values_[column]); fraction > 1e-7) {
            best = std::max(best, {fraction > 1e-3 ? rank : 0, fraction, column});
        }
    };
    for (int column = 0; column < std::ssize(model_.mip.columns); ++column) {
        consider(column, column < std::ssize(model_.sites()) ? 3 : 1);
    }
    for (const int arc : model_.arcs()) {
        consider(model_.arcColumn(arc), context_.network.arcs()[arc].link == none ? 4 : 2);
    }
    return std::get<2>(best);
}

double Benders::cut(const std::function<void(double)>& onBound) {
    double bound = 0;
    isSettled_ = false;
    for (int stalls = 0; !isSettled_ && bound < context_.cutoff();) {
        if (const lp::LpStatus status = programme_.solve(); status != lp::LpStatus::Optimal) {
            return status == lp::LpStatus::Infeasible && !shouldStop_() ? unlimited : bound;
        }
        values_.assign(programme_.values().begin(), programme_.values().end());
        const double gain = programme_.objective() - bound;
        onBound(bound = std::max(bound, programme_.objective()));
        stalls = gain < 0.005 * std::min(0.02 * bound, context_.cutoff() - bound) + 1e-9 ? stalls + 1 : 0;
        retireIdleCuts();
        const bool isWhole = mostFractionalColumn() == none;
        // The paper stabilises every fifth round only.
        const bool rests = roundCount_++ % 5 != 0 && stabilisation_ == Stabilisation::InOut;
        std::vector<lp::Row> cuts = separator_.separate(values_, rests ? Stabilisation::Epsilon : stabilisation_, 0.1);
        separationEffort_ += 3.0 * static_cast<double>(model_.sites().size() * model_.arcs().size());
        if (cuts.empty()) {
            cuts = separator_.separate(values_, Stabilisation::Off, isWhole ? 1e-3 : 0.01);
        }
        if (cuts.empty() && isWhole) {
            cuts = model_.capacities.cutsFor(values_);
        }
        if (shouldStop_()) {
            break;
        }
        isSettled_ = cuts.empty() || (!isWhole && stalls >= 6);
        for (lp::Row& row : cuts) {
            programme_.addRow(std::move(row));
        }
    }
    return bound;
}

void Benders::round() {
    context_.offer(construct(context_.network, context_.footing,
                             values_.empty() ? std::vector<double>{} : model_.openingsOf(values_)));
}

lp::NodeOutcome Benders::solve(const lp::Subproblem& node) {
    std::vector<lp::Column> columns = model_.mip.columns;
    for (const lp::Branch& branch : node.branches) {
        columns[branch.key].lower = columns[branch.key].upper = branch.lower;
    }
    for (int column = 0; column < std::ssize(columns); ++column) {
        programme_.setBounds(column, columns[column].lower, columns[column].upper);
    }
    const double bound = cut([&](double reached) {
        if (node.branches.empty()) {
            context_.raiseBound(reached);
            round();
        }
    });
    const int column = isSettled_ ? mostFractionalColumn() : none;
    if (isSettled_) {
        column == none ? context_.offer(model_.sketchOf(values_)) : round();
    }
    if (bound >= context_.cutoff()) {
        return {unlimited};
    }
    if (column == none) {
        return {bound};
    }
    return {bound, {{{column, 1, 1}}, {{column, 0, 0}}}};
}

lp::Tree::Settings treeSettings(Context& context, std::function<bool()> shouldStop) {
    return {[&context] { return context.bestCost(); }, std::move(shouldStop),
            [&context](double bound) { context.raiseBound(bound); }};
}

} // namespace swy::trench
