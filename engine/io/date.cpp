#include "engine/io/date.h"

#include "engine/core/clock.h"
#include "engine/core/text.h"

namespace swy {

std::optional<std::chrono::sys_days> parseDate(std::string_view text) {
    std::string digits(text);
    std::erase(digits, '-');
    const bool isPlain = digits.size() == 8 && digits.find_first_not_of("0123456789") == std::string::npos;
    const int number = isPlain ? std::stoi(digits) : 0;
    const std::chrono::year_month_day date = std::chrono::year(number / 10'000) / (number / 100 % 100) / (number % 100);
    return date.ok() ? std::optional(std::chrono::sys_days(date)) : std::nullopt;
}

std::string formatDate(std::chrono::sys_days date, std::string_view separator) {
    const std::chrono::year_month_day parts(date);
    return join({std::to_string(static_cast<int>(parts.year())), twoDigits(static_cast<unsigned>(parts.month())),
                 twoDigits(static_cast<unsigned>(parts.day()))},
                separator);
}

} // namespace swy
