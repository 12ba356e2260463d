#pragma once

#include "engine/core/diagnostic.h"
#include "engine/core/field.h"

#include <QStringList>

// Blocks of cells as spreadsheets put them on the clipboard.
namespace swy::ui {

using Cells = QList<QStringList>;

/// Separated by tabs; a cell with a tab, a quote or a line break is quoted.
[[nodiscard]] QString joinCells(const Cells& cells);
[[nodiscard]] Cells splitCells(const QString& text);

struct PasteTarget {
    /// The ids of the rows that the block covers, from its first on. Further rows are added.
    std::vector<std::string> rows;
    int firstColumn = 0;
};

/// A first row of headings picks the columns instead, and rows are then matched by id or added. Throws InputError,
/// which names the cell.
[[nodiscard]] Value pasteCells(const Value& scenario, const Fields& fields, const Field& table, Cells cells,
                               PasteTarget target);

} // namespace swy::ui
