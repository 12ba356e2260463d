#pragma once

#include "engine/exchange/exchange.h"

namespace swy {

// A file holds the derived rows too, so that it means the same to a reader that knows nothing of their source. This is
// not part of the installed interface.

/// The scenario as it is stored.
[[nodiscard]] Value withDerivedRows(const OpenedDocument& opened);
/// Takes them out of a scenario that has just been read, and compiles it.
void compileStored(OpenedDocument& opened, Diagnostics& found);

} // namespace swy
