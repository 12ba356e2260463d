#pragma once

#include "ui/document/kind_ui.h"

namespace swy::ui {

void addCodesToReport(const ShownDocument& document, Report& report);

} // namespace swy::ui
