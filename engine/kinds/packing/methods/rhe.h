#pragma once

#include "engine/kinds/packing/methods/shared/context.h"

namespace swy::packing {

/// Guesses least amounts from what random stretches of items need, and tries all ways to fill the rest, round after
/// round. It proves a plan only when a round has guessed nothing and got through.
void enumerateAroundGuesses(const Context& context);

} // namespace swy::packing
