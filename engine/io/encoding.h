#pragma once

#include "engine/core/format.h"

namespace swy {

/// Decodes UTF-8 or UTF-16, with or without a byte-order mark, and ends every line with "\n". With `remarks`, other
/// text is read in the likeliest Windows code page, and a warning there shows a word to check. Throws InputError.
[[nodiscard]] SourceFile decodeText(std::string fileName, std::string_view bytes, Diagnostics* remarks = nullptr);

} // namespace swy
