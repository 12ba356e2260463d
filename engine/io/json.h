#pragma once

#include "engine/core/format.h"

namespace swy {

/// Throws InputError with the line of the fault. A name that occurs twice in one object is a fault.
[[nodiscard]] Value parseJson(const SourceFile& file);

/// Indented, with each row of a table on one line so that files compare well.
[[nodiscard]] std::string writeJson(const Value& value);

} // namespace swy
