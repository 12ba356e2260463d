#pragma once

#include "engine/core/format.h"

namespace swy {

/// Decodes UTF-8 or UTF-16, with or without a byte-order mark, and ends every line with "\n". Other bytes are refused
/// with their line (InputError), since a guessed code page would change names silently.
[[nodiscard]] SourceFile decodeText(std::string fileName, std::string_view bytes);

} // namespace swy
