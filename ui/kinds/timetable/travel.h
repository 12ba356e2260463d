#pragma once

#include "ui/panels/views/view.h"
#include "ui/report/report.h"

namespace swy::ui {

[[nodiscard]] View* createTravelView(Session& session);

/// Nothing without demands and a timetable.
void addTravelToReport(const Session& session, Report& report);

} // namespace swy::ui
