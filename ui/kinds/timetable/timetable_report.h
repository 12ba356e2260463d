#pragma once

#include "ui/document/kind_ui.h"

namespace swy::ui {

void addTimetableToReport(const Session& session, Report& report);

} // namespace swy::ui
