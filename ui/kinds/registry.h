#pragma once

#include "ui/shell/kind_ui.h"

namespace swy::ui {

[[nodiscard]] const KindUis& kindUis();

} // namespace swy::ui
