#pragma once

#include "ui/kinds/ovsf/playback.h"
#include "ui/panels/views/view.h"

namespace swy::ui {

[[nodiscard]] View* createCodeTreeView(Session& session);
[[nodiscard]] View* createCallsView(Session& session);
[[nodiscard]] View* createComparisonView(Session& session);

} // namespace swy::ui
