#pragma once

#include "ui/report/report.h"

class QWidget;

namespace swy::ui {

/// A dialog from which the report can be printed.
void previewReport(Report report, QWidget* parent);

} // namespace swy::ui
