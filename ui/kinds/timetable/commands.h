#pragma once

#include "ui/shell/kind_ui.h"

namespace swy::ui {

[[nodiscard]] std::vector<Command> timetableCommands();

} // namespace swy::ui
