#pragma once

#include "ui/shell/kind_ui.h"

namespace swy::ui {

[[nodiscard]] KindUi rotationUi();

} // namespace swy::ui
