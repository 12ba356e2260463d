#pragma once

#include "engine/core/diagnostic.h"

namespace swy {

// What a plan has to say, as a document holds it: in English, and in parts that a front end can translate.

[[nodiscard]] Value::List storeDiagnostics(const Diagnostics& diagnostics);
/// Makes the best of any value.
[[nodiscard]] Diagnostics readDiagnostics(const Value& stored);

} // namespace swy
