#pragma once

#include "ui/document/kind_ui.h"

namespace swy::ui {

[[nodiscard]] KindUi basestationUi();

} // namespace swy::ui
