#pragma once

#include "ui/report/report.h"
#include "ui/shell/views/view.h"

namespace swy::ui {

[[nodiscard]] View* createTravelView(Session& session);

/// Nothing without demands and a timetable.
void addTravelToReport(const Session& session, Report& report);

} // namespace swy::ui
