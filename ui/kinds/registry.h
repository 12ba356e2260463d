#pragma once

#include "ui/document/kind_ui.h"

namespace swy::ui {

[[nodiscard]] const KindUis& kindUis();

} // namespace swy::ui
