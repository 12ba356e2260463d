#pragma once

#include "engine/core/field.h"

#include <cstdint>

namespace swy::packing {

[[nodiscard]] const Fields& generatorOptions();
[[nodiscard]] Value generate(const Value& options, std::uint32_t seed);

} // namespace swy::packing
