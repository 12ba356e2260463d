#pragma once

#include "engine/core/id_index.h"
#include "engine/core/validation.h"

namespace swy {

[[nodiscard]] inline Diagnostic unknownInPlan(std::string_view id) {
    return error(msg("The plan names “%1”, which the scenario does not have.", id));
}

/// The place of something that a plan names; -1 and a fault if the scenario lacks it.
[[nodiscard]] inline int findPlanned(const IdIndex& index, std::string_view id, Diagnostics& faults) {
    const int found = index.find(id);
    if (found < 0) {
        faults.push_back(unknownInPlan(id));
    }
    return found;
}

/// `readKnown` passes over what the scenario lacks, and notes it. Here that throws InputError, as does a solution that
/// departs from `fields`.
template <class Scenario, class Solution>
[[nodiscard]] Solution readWhole(const Scenario& scenario, const Value& solution, const Fields& fields,
                                 Solution (*readKnown)(const Scenario&, const Value&, Diagnostics&)) {
    Diagnostics faults = validate(solution, fields, {});
    throwIfErrors(faults);
    Solution read = readKnown(scenario, solution, faults);
    throwIfErrors(faults);
    return read;
}

} // namespace swy
