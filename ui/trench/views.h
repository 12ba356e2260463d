#pragma once

#include "ui/shell/views/view.h"
#include "ui/shell/wording.h"
#include "ui/trench/shown_layout.h"

namespace swy::ui {

struct StreetLayers {
    bool hasCoverage = true;
    bool hasAssignments = true;
};

[[nodiscard]] View* createStreetMapView(Session& session);
[[nodiscard]] ScenePointer streetMapScene(const Session& session, StreetLayers layers);

[[nodiscard]] View* createLoadsView(Session& session);
[[nodiscard]] ScenePointer loadsScene(const ShownLayout& shown);

[[nodiscard]] std::vector<Command> trenchCommands();

void addLayoutToReport(const Session& session, Report& report);

} // namespace swy::ui
