#pragma once

#include "engine/core/field.h"

#include <cstdint>

namespace swy::basestation {

[[nodiscard]] const Fields& generatorOptions();
/// Stations on a hexagonal grid or along a road, with users spread evenly or in crowds.
[[nodiscard]] Value generate(const Value& options, std::uint32_t seed);

} // namespace swy::basestation
