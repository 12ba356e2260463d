#pragma once

#include "ui/panels/views/view.h"

namespace swy::ui {

[[nodiscard]] View* createRailwayView(Session& session);
[[nodiscard]] View* createDiagramView(Session& session);
[[nodiscard]] View* createClockView(Session& session);
[[nodiscard]] View* createTransfersView(Session& session);
[[nodiscard]] View* createTimelineView(Session& session);

} // namespace swy::ui
