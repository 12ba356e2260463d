#pragma once

#include "engine/core/field.h"
#include "engine/io/headed_table.h"

#include <map>
#include <set>

namespace swy {

/// Reads the cells of a table whose first columns are those of `list`, as values of their fields.
class CellReader {
public:
    /// References may give the names of the entries of `scenario`.
    CellReader(const HeadedTable& table, const Field& list, const Value& scenario);

    /// Null for an empty cell. Faults go to `found`.
    [[nodiscard]] Value valueAt(const Row& row, int column, Diagnostics& found) const;

private:
    // These are null for a text that does not fit.
    [[nodiscard]] Value parse(const Row& row, int column, const std::string& text) const;
    [[nodiscard]] Value parseAmount(const Row& row, int column, const std::string& text) const;

    [[nodiscard]] std::string idOf(const Field& reference, const std::string& text) const;
    [[nodiscard]] Message expectation(int column) const;

    const HeadedTable& table_;
    const Field& list_;
    /// For each list, from its ids and its unique names to its ids.
    std::map<std::string, std::map<std::string, std::string>> ids_;
    /// Those with a time like 7.05, where a spreadsheet writes 7.00 as 7.
    std::set<int> dottedColumns_;
};

} // namespace swy
