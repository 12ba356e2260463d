#pragma once

#include "engine/core/format.h"
#include "engine/io/date.h"
#include "engine/io/rows.h"

#include <chrono>
#include <memory>

namespace swy::rotation {

/// One file of a feed. A file that is not there has no rows, unless it is required.
class GtfsTable {
public:
    /// Throws InputError if a file that is there lacks one of the `columns`.
    GtfsTable(const SourceFile& feed, const std::string& name, std::initializer_list<const char*> columns,
              bool isRequired, Diagnostics& remarks);

    [[nodiscard]] const std::vector<std::string>& headings() const { return headings_; }
    [[nodiscard]] const std::vector<Row>& rows() const { return rows_; }
    /// -1 for one that is not there, whose cells are empty.
    [[nodiscard]] int column(std::string_view heading) const;
    [[nodiscard]] static std::string_view cell(const Row& row, int column);
    [[nodiscard]] std::string text(const Row& row, std::string_view heading) const;
    [[nodiscard]] Diagnostic fault(const Row& row, std::string_view heading, const Message& expected) const;
    [[nodiscard]] Place placeOf(const Row& row) const { return {.file = file_->name, .line = row.line}; }

private:
    std::unique_ptr<const SourceFile> file_;
    std::vector<std::string> headings_;
    std::vector<Row> rows_;
};

/// H:MM:SS or H:MM, with any number of hours.
[[nodiscard]] std::optional<int> parseGtfsSeconds(std::string_view text);

} // namespace swy::rotation
