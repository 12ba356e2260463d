#pragma once

#include "engine/core/format.h"

namespace swy {

inline constexpr int formatVersion = 1;

/// Reads the frame of a .swy file and its plans; the scenario is left for its kind to validate. Throws InputError.
[[nodiscard]] Document parseDocument(const SourceFile& file);

[[nodiscard]] std::string writeDocument(const Document& document);

/// The plan object of the file format.
[[nodiscard]] Value planToValue(const Plan& plan);

} // namespace swy
