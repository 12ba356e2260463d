#pragma once

#include "engine/core/diagnostic.h"
#include "engine/core/field.h"

#include <span>

namespace swy::packing {

/// A batch may exceed an amount by this much, and the amounts the size.
inline constexpr double tolerance = 1e-6;

struct Need {
    int resource = 0;
    double amount = 0;
};

struct Resource {
    std::string name;
    std::optional<double> lock{};
};

struct Scenario {
    double size = 0;
    std::vector<Resource> resources{};
    /// Those of all items in a row, without the ones of 0.
    std::vector<Need> needs{};
    /// For each item, and once more for the end.
    std::vector<int> firstNeeds{0};
    /// For each item; the first counts as one.
    std::vector<bool> isBreak{};

    [[nodiscard]] int itemCount() const { return static_cast<int>(isBreak.size()); }
    /// Of the items from `first` up to `end`.
    [[nodiscard]] std::span<const Need> needsOf(int first, int end) const {
        return std::span(needs).subspan(firstNeeds[first], firstNeeds[end] - firstNeeds[first]);
    }
};

[[nodiscard]] const Fields& scenarioFields();
/// An object with an amount for each resource, written "drill: 2; tap".
[[nodiscard]] const Notation& binNotation();
[[nodiscard]] Diagnostics checkScenarioRules(const Value& scenario);

/// Takes a scenario that keeps its rules.
[[nodiscard]] Scenario readScenario(const Value& scenario);

/// With each resource that its items name in its list. It need not be valid.
[[nodiscard]] Value withNamedResources(const Value& scenario);

/// For each resource, the most that one item needs.
[[nodiscard]] std::vector<double> largestNeeds(const Scenario& scenario);

[[nodiscard]] EntityRef itemEntity(int item);
[[nodiscard]] EntityRef resourceEntity(int resource);

} // namespace swy::packing
