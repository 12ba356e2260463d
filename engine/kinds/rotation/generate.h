#pragma once

#include "engine/core/field.h"

#include <cstdint>

namespace swy::rotation {

[[nodiscard]] const Fields& generatorOptions();
[[nodiscard]] Value generate(const Value& options, std::uint32_t seed);

} // namespace swy::rotation
