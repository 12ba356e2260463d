#pragma once

#include "ui/document/session.h"
#include "ui/kinds/rotation/shown_rotations.h"
#include "ui/panels/views/view.h"

namespace swy::ui {

[[nodiscard]] View* createStationMapView(Session& session);
[[nodiscard]] View* createRosterView(Session& session);
[[nodiscard]] View* createStockView(Session& session);
[[nodiscard]] View* createMileageView(Session& session);

[[nodiscard]] ScenePointer stationMapScene(const ShownDocument& document);
/// The vehicles that stand at each station.
[[nodiscard]] ScenePointer stockScene(const ShownRotations& shown);
/// Each vehicle's km since maintenance; null if no fleet has any.
[[nodiscard]] ScenePointer mileageScene(const ShownRotations& shown);

[[nodiscard]] std::vector<Command> rotationCommands();
void addRotationsToReport(const ShownDocument& document, Report& report);

} // namespace swy::ui
