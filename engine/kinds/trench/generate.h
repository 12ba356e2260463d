#pragma once

#include "engine/core/field.h"

#include <cstdint>

namespace swy::trench {

[[nodiscard]] const Fields& generatorOptions();

/// A connected network that always has a plan.
[[nodiscard]] Value generate(const Value& options, std::uint32_t seed);

} // namespace swy::trench
