#include "engine/core/field_builder.h"
#include "engine/kinds/packing/methods/shared/context.h"
#include "engine/lp/linear_program.h"
#include "engine/lp/mip.h"

#include <algorithm>
#include <cmath>
#include <map>

namespace swy::packing {
namespace {

/// For the model's memory, which grows quickly with the length of the batches.
constexpr std::size_t mostFactors = 6'000'000;
/// In slots: the LP's error, which must not be rounded down to a quantum less.
constexpr double amountRounding = 1e-5;
/// Keeps an enlarged amount within its type.
constexpr double largestEnlargedAmount = 0x1p60;

/// A path through each window, with an edge for each batch that a bin can hold; each edge costs 1.
///
/// Columns: first the amounts, in slots; then the edges, and with levels a switch for each total of a resource that an
/// edge needs. Only the switches must be whole then, and else the edges. Rows: the flow at each item; the edges across
/// an item need no more than the bin has; an edge needs its switches; a resource's amount is that of its highest
/// switch; and the amounts fit the size.
///
/// Every plan is such a path, so the model's bounds and its LP's value hold.
class FlowModel {
public:
    FlowModel(const Context& context, bool hasLevels)
        : sequence_(context.sequence), hasLevels_(hasLevels), slot_(static_cast<double>(sequence_.slot())),
          spans_(sequence_.itemCount()), levels_(sequence_.resourceCount()) {
        lp::Row size{{}, -lp::infinity, inSlots(sequence_.budget())};
        for (int resource = 0; resource < sequence_.resourceCount(); ++resource) {
            size.terms.push_back(
                {mip.add({inSlots(sequence_.least()[resource]), inSlots(sequence_.most()[resource])}), 1});
        }

        for (int item = 0; item < sequence_.itemCount(); ++item) {
            const double supply = sequence_.scenario().isBreak[item] ? 1 : 0;
            mip.rows.push_back({{}, supply, supply});
        }

        for (int window = 0; window < sequence_.windowCount() && !context.reporter.shouldStop(); ++window) {
            for (int first = sequence_.windows()[window]; first < sequence_.windows()[window + 1]; ++first) {
                addEdgesFrom(first, sequence_.windows()[window + 1]);
            }
        }

        for (std::map<int, lp::Row>& rows : spans_) {
            std::transform(rows.begin(), rows.end(), std::back_inserter(mip.rows),
                           [](auto& entry) { return std::move(entry.second); });
        }
        if (hasLevels) {
            for (int resource = 0; resource < sequence_.resourceCount(); ++resource) {
                tieLevels(resource);
            }
        }
        mip.rows.push_back(std::move(size));
    }

    /// The amounts of `values`, times `factor`.
    [[nodiscard]] Amounts binOf(std::span<const double> values, double factor) const {
        Amounts bin = sequence_.least();
        for (std::size_t resource = 0; resource < bin.size(); ++resource) {
            const double amount = (factor * values[resource] + amountRounding) * slot_;
            bin[resource] = std::max(bin[resource], static_cast<Amount>(std::min(largestEnlargedAmount, amount)));
        }
        return bin;
    }

    lp::Mip mip;

private:
    [[nodiscard]] double inSlots(Amount amount) const { return static_cast<double>(amount) / slot_; }

    /// Ever longer batches, until no bin can hold one.
    void addEdgesFrom(int first, int windowEnd) {
        std::map<int, Amount> used;
        // The least size of a bin that holds this batch and each single item.
        Amount needed = sumOf(sequence_.least());
        std::vector<std::size_t> levelRows;
        for (int last = first; last < windowEnd; ++last) {
            for (const Sequence::Use& use : sequence_.usesOf(last, last + 1)) {
                used[use.resource] += use.amount;
                const Amount total = used[use.resource];
                needed += std::clamp<Amount>(total - sequence_.least()[use.resource], 0, use.amount);
                if (needed > sequence_.budget() || total > sequence_.most()[use.resource]) {
                    return;
                }
                if (hasLevels_ && total > sequence_.least()[use.resource]) {
                    levelRows.push_back(mip.rows.size());
                    mip.rows.push_back({{{levelColumn(use.resource, total), -1}}, -lp::infinity, 0});
                }
            }

            const int edge = mip.add({0, 1, 1, !hasLevels_});
            mip.rows[first].terms.push_back({edge, 1});
            if (last + 1 < windowEnd) {
                mip.rows[last + 1].terms.push_back({edge, -1});
            }
            for (const std::size_t row : levelRows) {
                mip.rows[row].terms.push_back({edge, 1});
            }
            addLoads(edge, first, last, used);

            factorCount_ += (used.size() + 1) * (last + 1 - first);
            if (factorCount_ > mostFactors) {
                throw InputError(msg("This model would have over %1 factors. Choose “auto”.", mostFactors));
            }
        }
    }

    /// The edges across an item need, together, no more than the bin has.
    void addLoads(int edge, int first, int last, const std::map<int, Amount>& used) {
        for (int item = first; item <= last; ++item) {
            for (const auto& [resource, amount] : used) {
                const auto row = spans_[item].try_emplace(resource, lp::Row{{{resource, -1}}, -lp::infinity, 0}).first;
                row->second.terms.push_back({edge, inSlots(amount)});
            }
        }
    }

    /// Says whether the bin has at least this amount.
    int levelColumn(int resource, Amount amount) {
        const auto [known, isNew] = levels_[resource].try_emplace(amount);
        if (isNew) {
            known->second = mip.add({0, 1, 0, true});
        }
        return known->second;
    }

    /// A switch needs the one below it, and each adds its step to the amount.
    void tieLevels(int resource) {
        Amount below = sequence_.least()[resource];
        lp::Row sum{{{resource, 1}}, inSlots(below), inSlots(below)};
        for (const auto& [amount, column] : levels_[resource]) {
            if (sum.terms.size() > 1) {
                mip.rows.push_back({{{sum.terms.back().column, 1}, {column, -1}}, 0});
            }
            sum.terms.push_back({column, -inSlots(amount - below)});
            below = amount;
        }
        mip.rows.push_back(std::move(sum));
    }

    const Sequence& sequence_;
    bool hasLevels_;
    double slot_;
    /// For each item and resource.
    std::vector<std::map<int, lp::Row>> spans_;
    /// For each resource, the switch of each amount.
    std::vector<std::map<Amount, int>> levels_;
    std::size_t factorCount_ = 0;
};

/// Solves the model's LP, which is a bound, and offers its amounts times `factor`.
void roundUp(const Context& context, double factor) {
    const FlowModel model(context, false);
    lp::LinearProgram programme([&context] { return context.reporter.shouldStop(); });
    for (const lp::Column& column : model.mip.columns) {
        programme.addColumn(column);
    }
    for (const lp::Row& row : model.mip.rows) {
        programme.addRow(row);
    }

    if (!context.reporter.shouldStop() && programme.solve() == lp::LpStatus::Optimal) {
        context.offer(model.binOf(programme.values(), factor));
        context.raiseBound(programme.objective());
    }
}

} // namespace

Fields mipOptions() {
    return {choiceField("model", msg("Model"),
                        msg("With a switch for each level of each resource, or with whole edges only."))
                .of({{"levels", msg("Levels")}, {"flow", msg("Flow")}})
                .orElse("levels")};
}

void solveByMip(const Context& context) {
    const FlowModel model(context, context.options.methodOptions["model"].text() != "flow");
    const auto offer = [&](const std::vector<double>& values) {
        // CBC's tolerance may let a bin pass the size.
        if (Packing packing = context.sequence.packingOf(Evaluator(context.sequence).startsOf(model.binOf(values, 1)));
            !packing.size) {
            context.reporter.offer(std::move(packing));
        }
    };
    const auto shouldStop = [&context] { return context.reporter.shouldStop(); };
    const auto raise = [&context](double bound) { context.raiseBound(bound); };

    context.offer(context.sequence.least());
    if (shouldStop()) {
        return;
    }
    const lp::MipResult result =
        lp::solve(model.mip, {.shouldStop = shouldStop, .onSolution = offer, .onBound = raise});
    if (result.status == lp::MipStatus::Optimal) {
        raise(result.objective);
    }
}

Fields roundingOptions() {
    return {numberField("epsilon", msg("Epsilon"),
                        msg("At most 1/ε times the fewest batches, in at most 1/(1 − ε) times the size."))
                .within(0.01, 0.99)
                .orElse(0.25)};
}

void roundByEpsilon(const Context& context) {
    const Fields fields = roundingOptions();
    roundUp(context, 1 / (1 - RecordReader(context.options.methodOptions, fields).number("epsilon")));
}

void roundByDoubling(const Context& context) {
    roundUp(context, 2);
}

} // namespace swy::packing
