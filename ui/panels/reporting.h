#pragma once

#include "ui/report/report.h"

class QWidget;

namespace swy::ui {

class Session;

/// The summary of the shown plan, any rules that it breaks, and the kind's parts. Throws InputError if the scenario has
/// errors.
[[nodiscard]] Report reportOn(const Session& session);

/// A dialog from which it can be printed.
void previewReport(Report report, QWidget* parent);

} // namespace swy::ui
