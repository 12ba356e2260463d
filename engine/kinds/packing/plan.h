#pragma once

#include "engine/kinds/packing/scenario.h"

namespace swy::packing {

struct Packing {
    /// The amount of each resource.
    std::vector<double> bin{};
    std::vector<int> starts{};
    /// Of a relaxed plan.
    std::optional<double> size{};

    /// Where batch number `batch` ends.
    [[nodiscard]] int endOf(std::size_t batch, const Scenario& scenario) const {
        return batch + 1 < starts.size() ? starts[batch + 1] : scenario.itemCount();
    }
};

/// The fewest batches for these amounts. An item that does not fit gets a batch to itself.
[[nodiscard]] Packing packingFor(const Scenario& scenario, std::vector<double> bin);

/// With this amount of one resource, but no less than one item needs. Beyond the size, it takes from the unlocked
/// resources that have the most above their need.
[[nodiscard]] Packing withAmount(const Scenario& scenario, const Packing& packing, int resource, double amount);

[[nodiscard]] const Fields& solutionFields();

/// Throws InputError for a solution that is malformed or names what the scenario does not have.
[[nodiscard]] Packing decode(const Scenario& scenario, const Value& solution);
[[nodiscard]] Value encode(const Scenario& scenario, const Packing& packing);
/// The amounts of a plan for an earlier state of the scenario, with the batches that follow from them.
[[nodiscard]] Packing adapt(const Scenario& scenario, const Value& solution);

} // namespace swy::packing
