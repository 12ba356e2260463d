#pragma once

#include "ui/shell/kind_ui.h"

namespace swy::ui {

void addCodesToReport(const Session& session, Report& report);

} // namespace swy::ui
