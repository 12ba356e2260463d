#pragma once

#include "ui/document/kind_ui.h"

namespace swy::ui {

[[nodiscard]] std::vector<Command> timetableCommands();

} // namespace swy::ui
