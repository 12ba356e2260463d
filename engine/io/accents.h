#pragma once

#include <string>

namespace swy {

/// Joins Latin letters with accents that are stored apart, as macOS and some PDFs do, so that a name equals itself.
[[nodiscard]] std::string withJoinedAccents(std::string text);

} // namespace swy
