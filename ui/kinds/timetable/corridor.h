#pragma once

#include "ui/editors/timeline/path_diagram.h"
#include "ui/kinds/timetable/shown.h"

namespace swy::ui {

/// Stations in a row, and the sections between them.
struct Corridor {
    std::vector<int> stations{};
    std::vector<int> sections{};
};

[[nodiscard]] Corridor corridorAlong(const timetable::Line& line);
/// The quickest way; empty where there is none.
[[nodiscard]] Corridor corridorBetween(const timetable::Railway& railway, int from, int to);

/// Few lines whose corridors hold every section that has trains, the busiest first.
[[nodiscard]] std::vector<int> coveringLines(const timetable::Scenario& scenario);

/// All trains on the corridor, in minutes. A path's key is its trip, and a stretch's part the call that it leaves from.
[[nodiscard]] PathDiagram timeDistanceDiagram(const Shown& shown, const Corridor& corridor);

} // namespace swy::ui
