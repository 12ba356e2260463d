#pragma once

#include "engine/core/field.h"

#include <cstdint>

namespace swy::ovsf {

[[nodiscard]] Fields generatorOptions();

/// Poisson arrivals with exponential holding times, into a tree that may be filled at random first. Throws InputError
/// for a mix that cannot be read.
[[nodiscard]] Value generate(const Value& options, std::uint32_t seed);

} // namespace swy::ovsf
