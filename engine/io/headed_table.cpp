#include "engine/io/headed_table.h"

#include "engine/core/text.h"

#include <algorithm>
#include <array>
#include <chrono>
#include <cmath>
#include <span>

namespace swy {
namespace {

constexpr std::array<std::pair<std::string_view, double>, 8> secondsOfUnits{
    {{"ms", 0.001}, {"s", 1}, {"sec", 1}, {"seconds", 1}, {"min", 60}, {"minutes", 60}, {"h", 3600}, {"hours", 3600}}};

/// A heading's name and its unit, as in "Holding time (min)" or "start_ms".
std::pair<std::string, std::string> nameAndUnit(std::string_view heading) {
    std::string name = lowerCase(heading);
    std::string unit;
    const std::size_t bracket = name.find_first_of("([");
    const std::size_t split = bracket != std::string::npos ? bracket : name.find_last_of("_ ");
    if (split != std::string::npos) {
        unit = trim(name.substr(split + 1, name.find_first_of(")]", split) - split - 1));
        if (bracket != std::string::npos || secondsOfUnit(unit)) {
            name.resize(split);
        } else {
            unit.clear();
        }
    }
    std::erase_if(name, [](char letter) { return (letter < 'a' || letter > 'z') && (letter < '0' || letter > '9'); });
    return {name, unit};
}

std::optional<double> parseDecimal(std::string_view text) {
    std::string pointed(text);
    std::replace(pointed.begin(), pointed.end(), ',', '.');
    return parseNumber(pointed);
}

/// Whether all of `text` is digits in groups of three with `mark` between them, as in "12,345".
bool isGrouped(std::string_view text, char mark) {
    constexpr std::size_t groupLength = 4;
    const std::size_t first = text.find(mark);
    if (first == 0 || first >= groupLength || text.front() == '0' || (text.size() - first) % groupLength != 0) {
        return false;
    }
    for (std::size_t at = 0; at < text.size(); ++at) {
        if (at >= first && (at - first) % groupLength == 0 ? text[at] != mark : text[at] < '0' || text[at] > '9') {
            return false;
        }
    }
    return true;
}

/// A number's minus sign, and the rest without the spaces or apostrophes that group its thousands.
std::pair<std::string, std::string> plainDigits(std::string_view cell) {
    std::string sign;
    for (const std::string_view minus : {"-", "\u2212"}) {
        if (sign.empty() && cell.starts_with(minus)) {
            sign = "-";
            cell.remove_prefix(minus.size());
        }
    }
    std::string text(cell);
    for (const std::string_view mark : {"\u00A0", "\u202F", "\u2009", "\u2019", "'"}) {
        for (std::size_t at = text.find(mark); at != std::string::npos; at = text.find(mark, at)) {
            text.replace(at, mark.size(), " ");
        }
    }
    if (isGrouped(std::string_view(text).substr(0, text.find_first_of(".,")), ' ')) {
        std::erase(text, ' ');
    }
    return {sign, text};
}

/// The decimal mark that a cell gives away; 0 for one such as "12", "1,500" or "abc".
char decimalMarkOf(std::string_view cell) {
    const std::size_t last = cell.find_last_of(".,");
    if (last == std::string_view::npos || cell.find_first_not_of("0123456789.,-") != std::string_view::npos) {
        return 0;
    }
    const char other = cell[last] == '.' ? ',' : '.';
    if (cell.find(cell[last]) != last) {
        return isGrouped(cell, cell[last]) ? other : '\0';
    }
    return isGrouped(cell, cell[last]) ? '\0' : cell[last];
}

std::optional<double> parseClock(std::string_view text) {
    double total = 0;
    double factor = 3600;
    for (int part = 0; part < 3; ++part, factor /= 60) {
        const std::size_t colon = text.find(':');
        const std::optional<double> number = parseDecimal(text.substr(0, colon));
        if (!number || *number < 0 || (part > 0 && *number >= 61)) {
            break;
        }
        total += *number * factor;
        if (colon == std::string_view::npos) {
            return total;
        }
        text.remove_prefix(colon + 1);
    }
    return std::nullopt;
}

std::optional<double> parseMoment(std::string_view text) {
    constexpr std::size_t dateLength = 10;
    if (text.size() <= dateLength + 1 || text[4] != '-' || text[7] != '-') {
        return parseClock(text);
    }
    const auto part = [text](std::size_t start, std::size_t length) {
        return static_cast<int>(parseNumber(text.substr(start, length)).value_or(0));
    };
    const std::chrono::year_month_day date = std::chrono::year(part(0, 4)) / part(5, 2) / part(8, 2);
    text.remove_suffix(text.ends_with('Z') ? 1 : 0);
    const std::optional<double> clock = parseClock(text.substr(dateLength + 1));
    if (!date.ok() || !clock) {
        return std::nullopt;
    }
    return 86'400.0 * static_cast<double>(std::chrono::sys_days(date).time_since_epoch().count()) + *clock;
}

} // namespace

std::optional<HeadedTable> HeadedTable::find(std::string_view text, const std::vector<std::vector<std::string>>& names,
                                             std::size_t mostRows,
                                             const std::function<bool(const HeadedTable&)>& suffices) {
    std::vector<Row> rows = splitCsv(text, mostRows);
    for (std::size_t index = 0; index < std::min(rows.size(), mostRowsAboveData); ++index) {
        if (!mayBeHeadings(rows, index)) {
            break;
        }
        HeadedTable table;
        table.headings_ = rows[index];
        const std::vector<std::string_view>& cells = table.headings_.cells;
        for (const std::vector<std::string>& choices : names) {
            const auto found = std::find_if(cells.begin(), cells.end(), [&choices](std::string_view cell) {
                return std::find(choices.begin(), choices.end(), headingName(cell)) != choices.end() ||
                       std::find(choices.begin(), choices.end(), headingName(cell) + headingUnit(cell)) !=
                           choices.end();
            });
            table.positions_.push_back(found != cells.end() ? static_cast<int>(found - cells.begin()) : -1);
        }
        for (int position = 0; position < std::ssize(cells); ++position) {
            const bool isOther =
                !cells[position].empty() && std::count(table.positions_.begin(), table.positions_.end(), position) == 0;
            if (isOther) {
                table.positions_.push_back(position);
            }
        }
        if (suffices(table)) {
            table.takeRowsBelow(std::move(rows), index);
            return table;
        }
    }
    return std::nullopt;
}

HeadedTable HeadedTable::laidOut(std::string_view text, std::size_t headingRow, std::vector<int> positions) {
    HeadedTable table;
    table.positions_ = std::move(positions);
    table.takeRowsBelow(splitCsv(text), headingRow);
    return table;
}

void HeadedTable::takeRowsBelow(std::vector<Row> rows, std::size_t headingRow) {
    headings_ = rows.at(headingRow);
    rows.erase(rows.begin(), rows.begin() + static_cast<std::ptrdiff_t>(headingRow) + 1);
    // Printed and joined tables repeat their headings.
    std::erase_if(rows, [this](const Row& row) { return row.cells.size() > 1 && row.cells == headings_.cells; });
    rows_ = std::move(rows);
    findDecimalMark();
    if (endsWithTotals()) {
        rows_.pop_back();
    }
}

// Something may well be called Total, so the row must also hold the sum of a column.
bool HeadedTable::endsWithTotals() const {
    const auto isTotal = [](std::string_view cell) {
        constexpr std::array words{"total", "totals", "sum", "summe", "gesamt", "totaux"};
        return std::count(words.begin(), words.end(), headingName(cell)) > 0;
    };
    if (rows_.size() < 2 || std::none_of(rows_.back().cells.begin(), rows_.back().cells.end(), isTotal)) {
        return false;
    }
    for (int column = 0; column < columnCount(); ++column) {
        double sum = 0;
        for (const Row& row : std::span(rows_).first(rows_.size() - 1)) {
            sum += number(row, column).value_or(0);
        }
        if (sum != 0 && std::abs(number(rows_.back(), column).value_or(0) / sum - 1) < 1e-6) {
            return true;
        }
    }
    return false;
}

void HeadedTable::findDecimalMark() {
    for (const Row& row : rows_) {
        for (int column = 0; column < std::ssize(positions_); ++column) {
            const std::string text = plainDigits(cell(row, column)).second;
            if (const char mark = decimalMarkOf(text); mark != 0) {
                decimalMark_ = mark;
                doubt_.reset();
                return;
            }
            if (!doubt_ && (isGrouped(text, '.') || isGrouped(text, ','))) {
                decimalMark_ = text[text.find_first_of(".,")];
                doubt_ = warning(
                    msg("“%1” is read as a number with three decimals. If it means thousands, remove the mark.", text),
                    {.line = row.line});
            }
        }
    }
}

std::string_view HeadedTable::cell(const Row& row, int column) const {
    return has(column) && positions_[column] < std::ssize(row.cells) ? row.cells[positions_[column]]
                                                                     : std::string_view();
}

std::optional<double> HeadedTable::number(const Row& row, int column) const {
    auto [sign, text] = plainDigits(cell(row, column));
    const char groupMark = decimalMark_ == '.' ? ',' : '.';
    if (isGrouped(std::string_view(text).substr(0, text.find(decimalMark_)), groupMark)) {
        std::erase(text, groupMark);
    }
    return parseDecimal(sign + text);
}

std::optional<double> HeadedTable::seconds(const Row& row, int column) const {
    const std::optional<double> plain = number(row, column);
    if (!plain) {
        return parseMoment(cell(row, column));
    }
    return *plain * secondsOfUnit(headingUnit(heading(column))).value_or(1);
}

std::string headingName(std::string_view heading) {
    return nameAndUnit(heading).first;
}

std::string headingUnit(std::string_view heading) {
    return nameAndUnit(heading).second;
}

std::optional<double> secondsOfUnit(std::string_view unit) {
    const auto* known = std::find_if(secondsOfUnits.begin(), secondsOfUnits.end(),
                                     [unit](const auto& entry) { return entry.first == unit; });
    return known != secondsOfUnits.end() ? std::optional(known->second) : std::nullopt;
}

bool mayBeHeadings(const std::vector<Row>& rows, std::size_t index) {
    return isHeading(rows[index]) ||
           std::none_of(rows.begin(), rows.begin() + static_cast<std::ptrdiff_t>(index), [&](const Row& above) {
               return isHeading(above) && !above.cells.back().empty() && above.cells.size() >= rows[index].cells.size();
           });
}

std::optional<bool> parseYesOrNo(std::string_view text) {
    const std::string word = lowerCase(trim(text));
    const auto isAmong = [&word](std::initializer_list<const char*> words) {
        return std::find(words.begin(), words.end(), word) != words.end();
    };
    if (isAmong({"yes", "y", "true", "1", "x", "ja", "wahr", "oui", "vrai"})) {
        return true;
    }
    return isAmong({"no", "n", "false", "0", "nein", "falsch", "non", "faux"}) ? std::optional(false) : std::nullopt;
}

} // namespace swy
