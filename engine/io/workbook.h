#pragma once

#include "engine/core/format.h"

namespace swy {

[[nodiscard]] bool isWorkbook(const SourceFile& archive);

/// The visible sheets of an XLSX file that hold anything, as CSV text in which line numbers are row numbers. Formulas
/// give their stored results, and times and dates are spelt out. A sheet among several is named "book.xlsx/Sheet".
/// Throws InputError.
[[nodiscard]] std::vector<SourceFile> sheetsOf(const SourceFile& workbook);

} // namespace swy
