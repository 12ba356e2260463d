#include "engine/kinds/packing/methods/shared/flow_model.h"

#include <algorithm>

namespace swy::packing {
namespace {

/// For the model's memory, which grows quickly with the length of the batches.
constexpr std::size_t mostFactors = 6'000'000;
/// In slots: the LP's error, which must not be rounded down to a quantum less.
constexpr double amountRounding = 1e-5;
/// Keeps an enlarged amount within its type.
constexpr double largestEnlargedAmount = 0x1p60;

} // namespace

FlowModel::FlowModel(const Context& context, bool hasLevels, Amount negligible)
    : sequence_(context.sequence), hasLevels_(hasLevels), negligible_(negligible),
      slot_(static_cast<double>(sequence_.slot())), spans_(sequence_.itemCount()), levels_(sequence_.resourceCount()) {
    lp::Row size{{}, -lp::infinity, inSlots(sequence_.budget())};
    for (int resource = 0; resource < sequence_.resourceCount(); ++resource) {
        size.terms.push_back({mip.add({inSlots(sequence_.least()[resource]), inSlots(sequence_.most()[resource])}), 1});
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

Amounts FlowModel::binOf(std::span<const double> values, double factor) const {
    Amounts bin = sequence_.least();
    for (std::size_t resource = 0; resource < bin.size(); ++resource) {
        const double amount = (factor * values[resource] + amountRounding) * slot_;
        bin[resource] = std::max(bin[resource], static_cast<Amount>(std::min(largestEnlargedAmount, amount)));
    }
    return bin;
}

void FlowModel::addEdgesFrom(int first, int windowEnd) {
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

void FlowModel::addLoads(int edge, int first, int last, const std::map<int, Amount>& used) {
    for (int item = first; item <= last; ++item) {
        for (const auto& [resource, amount] : used) {
            const auto row = spans_[item].try_emplace(resource, lp::Row{{{resource, -1}}, -lp::infinity, 0}).first;
            row->second.terms.push_back({edge, inSlots(amount)});
        }
    }
}

int FlowModel::levelColumn(int resource, Amount amount) {
    const auto [known, isNew] = levels_[resource].try_emplace(amount);
    if (isNew) {
        known->second = mip.add({0, 1, 0, true});
    }
    return known->second;
}

void FlowModel::tieLevels(int resource) {
    Amount below = sequence_.least()[resource];
    lp::Row sum{{{resource, 1}}, inSlots(below), inSlots(below)};
    for (const auto& [amount, column] : levels_[resource]) {
        if (sum.terms.size() > 1) {
            mip.rows.push_back({{{sum.terms.back().column, 1}, {column, -1}}, 0});
        }
        sum.terms.push_back({column, -inSlots(amount - below)});
        if (amount - below < negligible_) {
            // The steps no longer add up to the whole amount.
            sum.upper = lp::infinity;
        }
        below = amount;
    }
    mip.rows.push_back(std::move(sum));
}

} // namespace swy::packing
