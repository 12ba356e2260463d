#pragma once

#include "engine/kinds/timetable/scenario.h"

namespace swy::ui {

/// Events that follow each other, as those of one train do.
struct Chain {
    int firstEvent = 0;
    std::vector<int> activities{};
    /// -1 for a chain of entered events.
    int trip = -1;

    [[nodiscard]] std::vector<int> events(const timetable::Scenario& scenario) const;
    [[nodiscard]] bool isLocked(const timetable::Scenario& scenario) const;
};

/// A chain for each trip. Each entered event is in one too, along the narrowest activities within its line, or without
/// lines along narrow ones.
[[nodiscard]] std::vector<Chain> findChains(const timetable::Scenario& scenario);

} // namespace swy::ui
