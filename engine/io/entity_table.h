#pragma once

#include "engine/io/column_mapping.h"

#include <span>

// CSV files with the rows of one of a scenario's lists. A heading is a field's name, its label or a synonym.
namespace swy {

struct EntityColumn {
    std::string field;
    /// In lower-case letters and digits.
    std::vector<std::string> synonyms;
};

struct TableLayout {
    std::string list;
    /// The fields by which a table of this list is known.
    std::vector<std::string> marks;
    std::vector<EntityColumn> columns;
};

using TableLayouts = std::vector<TableLayout>;

[[nodiscard]] bool isEntityTable(std::string_view text, const Fields& fields, std::span<const TableLayout> layouts);

/// Reads by the first layout that fits, or else as any list whose headings leave no doubt. A row with a known id
/// updates that entry, and entries that a row refers to are added where they are missing. Returns remarks; throws
/// InputError and then leaves `scenario` as it was.
[[nodiscard]] Diagnostics addEntityTable(std::string_view text, const Fields& fields,
                                         std::span<const TableLayout> layouts, Value& scenario);

/// The same, by a mapping for this text.
[[nodiscard]] Diagnostics addMappedTable(std::string_view text, const Fields& fields, const ColumnMapping& mapping,
                                         Value& scenario);

} // namespace swy
