#pragma once

#include "engine/core/kind.h"

namespace swy {

[[nodiscard]] const std::vector<const Kind*>& kinds();

/// Throws InputError, which lists the choices.
[[nodiscard]] const Kind& kindNamed(std::string_view name);

} // namespace swy
