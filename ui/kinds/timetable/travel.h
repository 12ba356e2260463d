#pragma once

#include "ui/panels/views/view.h"
#include "ui/reading/shown_document.h"
#include "ui/report/report.h"

namespace swy::ui {

[[nodiscard]] View* createTravelView(Session& session);

/// Nothing without demands and a timetable.
void addTravelToReport(const ShownDocument& document, Report& report);

} // namespace swy::ui
