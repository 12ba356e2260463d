#pragma once

#include "ui/document/session.h"
#include "ui/panels/views/network_lists.h"

namespace swy::ui {

inline const NetworkLists railwayLists{"stations", "sections"};

/// Adds the lines, with the shown plan's minutes, to the stations and sections of `network`. The scenario need not be
/// valid.
[[nodiscard]] Network networkGraphic(const Session& session, Network network);

} // namespace swy::ui
