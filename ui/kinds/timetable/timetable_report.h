#pragma once

#include "ui/document/kind_ui.h"

namespace swy::ui {

void addTimetableToReport(const ShownDocument& document, Report& report);

} // namespace swy::ui
