#pragma once

#include "ui/document/kind_ui.h"

namespace swy::ui {

void addCodesToReport(const Session& session, Report& report);

} // namespace swy::ui
