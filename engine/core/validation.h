#pragma once

#include "engine/core/diagnostic.h"
#include "engine/core/field.h"

namespace swy {

/// Every way in which `record` departs from its description. References are looked up in the lists of `scenario`.
/// Unknown fields are no fault, but one that looks like a misspelling gets a warning.
[[nodiscard]] Diagnostics validate(const Value& record, const Fields& fields, const Value& scenario);

/// Turns KEY=VALUE texts into a valid record of options. Throws InputError, for unknown keys too.
[[nodiscard]] Value parseOptions(const std::vector<std::string>& assignments, const Fields& fields);

} // namespace swy
