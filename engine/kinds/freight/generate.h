#pragma once

#include "engine/core/field.h"

#include <cstdint>

namespace swy::freight {

[[nodiscard]] const Fields& generatorOptions();

/// A country in which each shipment could go direct.
[[nodiscard]] Value generate(const Value& options, std::uint32_t seed);

} // namespace swy::freight
