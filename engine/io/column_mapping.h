#pragma once

#include "engine/core/diagnostic.h"
#include "engine/core/field.h"

#include <map>

namespace swy {

/// Which list of a scenario a CSV table fills, and which field each of its columns.
struct ColumnMapping {
    std::string list;
    /// Among the rows that are not empty.
    std::size_t headingRow = 0;
    std::vector<std::string> headings{};
    /// For each heading; empty for a column to pass over.
    std::vector<std::string> fields{};
    /// What somebody should confirm; empty where the headings leave no doubt.
    Diagnostics doubts{};
};

/// From a heading to a field's name, or to nothing.
using ColumnChoices = std::map<std::string, std::string>;

/// Whether the field can stand in one cell.
[[nodiscard]] bool fitsCell(const Field& field);

/// The likeliest reading; without `list`, for the list that fits best. Throws InputError for an empty text, and for a
/// list, heading or field that does not exist.
[[nodiscard]] ColumnMapping mapColumns(std::string_view text, const Fields& fields, const std::string& list = {},
                                       const ColumnChoices& choices = {});

} // namespace swy
