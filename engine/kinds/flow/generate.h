#pragma once

#include "engine/core/field.h"

#include <cstdint>

namespace swy::flow {

[[nodiscard]] const Fields& generatorOptions();

/// A network in the plane that always has a plan.
[[nodiscard]] Value generate(const Value& options, std::uint32_t seed);

} // namespace swy::flow
