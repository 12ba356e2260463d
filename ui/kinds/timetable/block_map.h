#pragma once

#include "ui/kinds/timetable/shown.h"
#include "ui/report/report.h"

namespace swy::ui {

/// For each event, whether it is on the left of the shown plan's separator; none if the plan has none.
[[nodiscard]] std::optional<std::vector<bool>> shownSides(const ShownDocument& document);

/// The network with its restricting activities contracted, and the two sides if there are any. The scenario is valid.
[[nodiscard]] ScenePointer blockScene(const ShownDocument& document);

[[nodiscard]] Report::Table sidesTable(const timetable::Scenario& scenario, const std::vector<bool>& isLeft);

} // namespace swy::ui
