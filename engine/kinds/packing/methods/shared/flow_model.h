#pragma once

#include "engine/kinds/packing/methods/shared/context.h"
#include "engine/lp/mip.h"

#include <map>

namespace swy::packing {

/// A path through each window, with an edge for each batch that a bin can hold; each edge costs 1.
///
/// Columns: first the amounts, in slots; then the edges, and with levels a switch for each total of a resource that an
/// edge needs. Only the switches must be whole then, and else the edges.
///
/// Rows: the flow at each item; the edges across an item need no more than the bin has; an edge needs its switches; a
/// resource's amount is that of its highest switch; and the amounts fit the size.
///
/// Every plan is such a path, so the model's bounds and its LP's value hold.
class FlowModel {
public:
    /// Amounts below `negligible` count as 0, which only relaxes the model.
    FlowModel(const Context& context, bool hasLevels, Amount negligible = 0);

    /// The amounts of `values`, times `factor`.
    [[nodiscard]] Amounts binOf(std::span<const double> values, double factor) const;

    lp::Mip mip;

private:
    [[nodiscard]] double inSlots(Amount amount) const {
        return amount < negligible_ ? 0 : static_cast<double>(amount) / slot_;
    }

    /// Ever longer batches, until no bin can hold one.
    void addEdgesFrom(int first, int windowEnd);

    /// The edges across an item need, together, no more than the bin has.
    void addLoads(int edge, int first, int last, const std::map<int, Amount>& used);

    /// Says whether the bin has at least this amount.
    int levelColumn(int resource, Amount amount);

    /// A switch needs the one below it, and each adds its step to the amount.
    void tieLevels(int resource);

    const Sequence& sequence_;
    bool hasLevels_;
    Amount negligible_;
    double slot_;
    /// For each item and resource.
    std::vector<std::map<int, lp::Row>> spans_;
    /// For each resource, the switch of each amount.
    std::vector<std::map<Amount, int>> levels_;
    std::size_t factorCount_ = 0;
};

} // namespace swy::packing
