#pragma once

#include "engine/timetable/scenario.h"

namespace swy::ui {

/// Events that follow each other, as those of one train do.
struct Chain {
    int firstEvent = 0;
    std::vector<int> activities{};
};

/// Puts each event in one chain, along the narrowest activities within its line, or without lines along narrow ones.
[[nodiscard]] std::vector<Chain> findChains(const timetable::Scenario& scenario);

} // namespace swy::ui
