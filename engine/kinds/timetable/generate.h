#pragma once

#include "engine/core/field.h"

#include <cstdint>

namespace swy::timetable {

[[nodiscard]] Fields generatorOptions();

/// A railway on a loose grid: lines that branch off each other, single track on quiet sections, and likely transfers.
[[nodiscard]] Value generate(const Value& options, std::uint32_t seed);

} // namespace swy::timetable
