#pragma once

#include "ui/reading/shown_document.h"
#include "ui/report/report.h"

namespace swy::ui {

/// Adds all of a kind's report that follows the summary. The scenario is valid.
using AddToReport = void (*)(const ShownDocument& document, Report& report);

/// The summary of the shown plan, any rules that it breaks, and the kind's parts. Throws InputError if the scenario has
/// errors.
[[nodiscard]] Report reportOn(const ShownDocument& document, AddToReport addKindsParts);

} // namespace swy::ui
