#include "engine/io/rows.h"

#include "engine/core/text.h"

#include <algorithm>

namespace swy {
namespace {

/// Removes and returns what precedes the first `separator`.
std::string_view takeUntil(std::string_view& text, char separator) {
    const std::string_view taken = text.substr(0, text.find(separator));
    text.remove_prefix(std::min(text.size(), taken.size() + 1));
    return taken;
}

std::string_view withoutComment(std::string_view line) {
    const std::size_t mark = std::min(line.find('#'), line.size());
    // A spreadsheet's error value must be refused by the reader, not vanish as a comment.
    for (const char* errorValue : {"#N/A", "#REF!", "#VALUE!", "#DIV/0!", "#NAME?", "#NUM!", "#NULL!"}) {
        if (line.substr(mark).starts_with(errorValue)) {
            return line;
        }
    }
    return line.substr(0, mark);
}

char separatorOf(std::string_view line) {
    for (const char separator : {';', '\t', ','}) {
        if (line.find(separator) != std::string_view::npos) {
            return separator;
        }
    }
    return ' ';
}

std::vector<std::string_view> splitCells(std::string_view line) {
    const char separator = separatorOf(line);
    std::vector<std::string_view> cells;
    while (!line.empty()) {
        std::string_view cell = trim(takeUntil(line, separator));
        if (cell.size() >= 2 && cell.front() == '"' && cell.back() == '"') {
            cell = trim(cell.substr(1, cell.size() - 2));
        }
        if (!cell.empty() || separator != ' ') {
            cells.push_back(cell);
        }
    }
    while (!cells.empty() && cells.back().empty()) {
        cells.pop_back();
    }
    return cells;
}

} // namespace

std::vector<Row> splitRows(std::string_view text, std::size_t mostRows) {
    std::vector<Row> rows;
    for (int number = 1; !text.empty() && rows.size() < mostRows; ++number) {
        Row row{number, splitCells(trim(withoutComment(takeUntil(text, '\n'))))};
        if (!row.cells.empty()) {
            rows.push_back(std::move(row));
        }
    }
    return rows;
}

bool isHeading(const Row& row) {
    return std::none_of(row.cells.begin(), row.cells.end(),
                        [](std::string_view cell) { return parseNumber(cell).has_value(); });
}

} // namespace swy
