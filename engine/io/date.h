#pragma once

#include <chrono>
#include <optional>
#include <string>

namespace swy {

/// 20270301 or 2027-03-01.
[[nodiscard]] std::optional<std::chrono::sys_days> parseDate(std::string_view text);
[[nodiscard]] std::string formatDate(std::chrono::sys_days date, std::string_view separator);

} // namespace swy
