#pragma once

#include "ui/kinds/trench/shown_layout.h"

#include <QPointF>

namespace swy::ui {

/// A position for each node that shows the plan's trees apart, each in rings around its primary. A client without a
/// trench hangs on its server; other nodes stand in a row below.
[[nodiscard]] std::vector<QPointF> treePositions(const ShownLayout& shown);

} // namespace swy::ui
