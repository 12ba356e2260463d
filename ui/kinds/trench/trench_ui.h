#pragma once

#include "ui/document/kind_ui.h"

namespace swy::ui {

[[nodiscard]] KindUi trenchUi();

} // namespace swy::ui
