#pragma once

#include "engine/core/format.h"

class QWidget;

namespace swy::ui {

class Session;

/// Adds the rows of a CSV table, or of one of a workbook's sheets, to `list` or else to the list that its headings fit.
/// Shows a preview where the columns are in doubt or a cell is refused. Throws InputError for an empty table.
void importTable(Session& session, const std::vector<SourceFile>& sheets, const std::string& list,
                 const Diagnostics& remarks, QWidget* parent);

} // namespace swy::ui
