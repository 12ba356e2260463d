#pragma once

#include <cstddef>
#include <limits>
#include <string>
#include <string_view>
#include <vector>

namespace swy {

/// One line of a benchmark-style text file. The views point into the file's text.
struct Row {
    int line = 0;
    std::vector<std::string_view> cells;
};

/// Splits each line at its semicolons, else its tabs, else its commas, else its spaces. Cells lose surrounding spaces
/// and quotes. Comments from '#', empty cells at a line's end and empty lines are left out.
[[nodiscard]] std::vector<Row> splitRows(std::string_view text,
                                         std::size_t mostRows = std::numeric_limits<std::size_t>::max());

/// Splits as a spreadsheet does, at the separator that most of the first lines have: a semicolon, a tab or a comma.
/// Quotes keep separators and line breaks inside a cell. Empty rows are left out.
[[nodiscard]] std::vector<Row> splitCsv(std::string_view text,
                                        std::size_t mostRows = std::numeric_limits<std::size_t>::max());

/// A cell of splitCsv, with each doubled quote made one.
[[nodiscard]] std::string unquoted(std::string_view cell);

/// With commas, quotes where they are needed, and a line end.
[[nodiscard]] std::string csvLine(const std::vector<std::string>& cells);

/// 0 for a cell that is no number.
[[nodiscard]] double numberAt(const Row& row, std::size_t cell);

/// Whether no cell is a number, as in a heading.
[[nodiscard]] bool isHeading(const Row& row);

} // namespace swy
