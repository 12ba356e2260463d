#pragma once

#include "ui/editors/map/map.h"

namespace swy::ui {

/// Draws what is in sight, the smaller the more there is.
void paintMap(QPainter& painter, const Map& map, const Viewport& viewport, const Look& look);

[[nodiscard]] std::vector<LegendEntry> legendOf(const Map& map);

} // namespace swy::ui
