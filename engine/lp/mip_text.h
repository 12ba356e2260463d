#pragma once

#include "engine/lp/mip.h"

#include <string>

// Files for other solvers. Columns need distinct names of letters, digits and underscores, and finite bounds; rows need
// one bound, or two that are equal.
namespace swy::lp {

/// Free MPS.
[[nodiscard]] std::string mpsText(const Mip& mip, const std::vector<std::string>& names);
[[nodiscard]] std::string lpText(const Mip& mip, const std::vector<std::string>& names);

} // namespace swy::lp
