#include "engine/kinds/rotation/formats/gtfs_table.h"

#include "engine/core/text.h"
#include "engine/io/archive.h"

#include <algorithm>
#include <charconv>

namespace swy::rotation {
namespace {

/// Keeps a time in seconds well within an int.
constexpr int hourLimit = 10'000;

std::optional<int> parseDigits(std::string_view text) {
    int number = 0;
    const auto [end, failure] = std::from_chars(text.data(), text.data() + text.size(), number);
    if (failure != std::errc() || end != text.data() + text.size() || number < 0) {
        return std::nullopt;
    }
    return number;
}

} // namespace

GtfsTable::GtfsTable(const SourceFile& feed, const std::string& name, std::initializer_list<const char*> columns,
                     bool isRequired, Diagnostics& remarks)
    : file_(std::make_unique<const SourceFile>(readMemberText(feed, name, remarks).value_or(SourceFile{}))),
      rows_(splitCsv(file_->text)) {
    if (rows_.empty() && isRequired) {
        throw InputError(msg("A GTFS feed needs the file %1, with its rows.", name), {.file = feed.name});
    }
    if (rows_.empty()) {
        return;
    }

    for (const std::string_view heading : rows_.front().cells) {
        headings_.push_back(lowerCase(heading));
    }
    for (const char* needed : columns) {
        if (column(needed) < 0) {
            throw InputError(msg("The column “%1” is missing.", needed), placeOf(rows_.front()));
        }
    }
    rows_.erase(rows_.begin());
}

int GtfsTable::column(std::string_view heading) const {
    const auto found = std::find(headings_.begin(), headings_.end(), heading);
    return found != headings_.end() ? static_cast<int>(found - headings_.begin()) : -1;
}

std::string_view GtfsTable::cell(const Row& row, int column) {
    return column >= 0 && column < std::ssize(row.cells) ? row.cells[column] : std::string_view();
}

std::string GtfsTable::text(const Row& row, std::string_view heading) const {
    return unquoted(cell(row, column(heading)));
}

Diagnostic GtfsTable::fault(const Row& row, std::string_view heading, const Message& expected) const {
    return error(msg("“%1” must be %2, but is “%3”.", heading, expected, excerpt(text(row, heading))), placeOf(row));
}

std::optional<int> parseGtfsSeconds(std::string_view text) {
    const std::size_t first = text.find(':');
    const std::size_t second = text.find(':', first + 1);
    if (first == std::string_view::npos) {
        return std::nullopt;
    }

    const auto hours = parseDigits(text.substr(0, first));
    const auto minutes = parseDigits(text.substr(first + 1, second - first - 1));
    const auto seconds = second == std::string_view::npos ? 0 : parseDigits(text.substr(second + 1));
    if (!hours || !minutes || !seconds || *hours >= hourLimit || *minutes >= 60 || *seconds > 60) {
        return std::nullopt;
    }
    return *hours * 3600 + *minutes * 60 + *seconds;
}

} // namespace swy::rotation
