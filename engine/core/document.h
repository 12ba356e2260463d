#pragma once

#include "engine/core/plan.h"

namespace swy {

/// What a .swy file holds. The scenario need not be valid, so that unfinished work can be saved.
struct Document {
    std::string kind{};
    std::string name{};
    Value scenario = Value::Record{};
    std::vector<Plan> plans{};
    /// Top-level members that this version does not know; saved again as they are.
    Value unknownFields{};

    /// The cheapest valid plan, or nullptr. Plans from a file must have been reviewed.
    [[nodiscard]] const Plan* bestPlan() const;

    /// Appends `plan`, with a number after its name if that is taken.
    void addPlan(Plan plan);
};

} // namespace swy
