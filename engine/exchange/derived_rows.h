#pragma once

#include "engine/core/kind.h"

namespace swy {

// A file holds the derived rows too, so that it means the same to a reader that knows nothing of their source. This is
// not part of the installed interface.

/// The scenario as it is stored. `problem` is what it compiles to.
[[nodiscard]] Value withDerivedRows(Value scenario, const Fields& fields, const Problem& problem);

/// Takes them out of a scenario that has just been read, and compiles it as Kind::compile does.
[[nodiscard]] std::shared_ptr<const Problem> compileStored(const Kind& kind, Value& scenario, Diagnostics& found);

} // namespace swy
