#pragma once

#include "engine/lp/mip.h"

namespace swy::lp {

/// One run of CBC on the model as it is, with the libraries' absolute tolerances. Methods call `solve` instead.
[[nodiscard]] MipResult solveByCbc(const Mip& mip, const MipSettings& settings);

} // namespace swy::lp
